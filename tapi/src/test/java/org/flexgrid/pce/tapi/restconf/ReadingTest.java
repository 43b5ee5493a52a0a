package org.flexgrid.pce.tapi.restconf;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.flexgrid.pce.format.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReadingTest {
    private static final String TREE = """
        {"m:top": {"leaf": "x", "list": [{"uuid": "a,b", "v": "1", "n:in": {"deep": "2"}}, {"uuid": "c", "v": "3"}],
         "refs": [{"p": "1", "q": "2"}], "leaves": ["u", "v"]}}""";

    private static String read(String path, Map<String, List<String>> query) throws Exception {
        DataPath.Target target = new DataPath(path).in(new ObjectMapper().readTree(TREE));
        return new String(Replies.bytes(target.name, target.node, Selection.of(query)), UTF_8)
                .strip()
                .replace("\"", "");
    }

    private static Map<String, List<String>> query(String text) {
        return text == null
                ? Map.of()
                : Stream.of(text.split("&"))
                        .map(pair -> pair.split("=", -1))
                        .collect(toMap(pair -> pair[0], pair -> List.of(pair[1])));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        m:top/leaf/                |                              | {m:leaf:x}
        top/m:list=c               | content=all                  | {m:list:[{uuid:c,v:3}]}
        m:top/list=a%2Cb/n:in/deep |                              | {n:deep:2}
        m:top/refs=1,2/q           |                              | {m:q:2}
        m:top/leaves=v             |                              | {m:leaves:[v]}
        m:top                      | depth=1                      | {m:top:{}}
        m:top/list                 | depth=2                      | {m:list:[{uuid:a,b,v:1,n:in:{}},{uuid:c,v:3}]}
        m:top                      | fields=leaf;list(v)          | {m:top:{leaf:x,list:[{uuid:a,b,v:1},{uuid:c,v:3}]}}
        m:top                      | fields=list/n:in/deep        | {m:top:{list:[{uuid:a,b,n:in:{deep:2}},{uuid:c}]}}
        m:top/list=a%2Cb           | fields=in&depth=1            | {m:list:[{uuid:a,b,n:in:{}}]}
        m:top                      | fields=refs(p);refs&depth=unbounded | {m:top:{refs:[{p:1,q:2}]}}
        """)
    void aPathAndAQueryPickTheirPart(String path, String query, String reply) throws Exception {
        assertThat(read(path, query(query))).isEqualTo(reply);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        n:top          |                | no "n:top"
        m:top/list=a,b |                | no "list=a,b"
        m:top/list/v   |                | no "v"
        m:top/leaf=x   |                | no "leaf=x"
        m:top/%zz      |                | no escape
        m:top          | depth=0        | from 1 to 65535
        m:top          | content=config | content is "config"
        m:top          | filter=x       | "filter" is not supported
        m:top          | fields=        | fields is
        m:top          | fields=a(b     | fields is
        m:top          | fields=a;      | fields is
        m:top          | fields=a)      | fields is
        """)
    void anythingElseIsRefusedByName(String path, String query, String cause) {
        assertThatThrownBy(() -> read(path, query(query))).hasMessageContaining(cause);
    }

    @Test
    void aLongListMakesOnlyTheEntryThatIsRead() {
        List<String> made = new ArrayList<>();
        ObjectNode root = Json.object().set("m:list", YangList.lazy(Map.of("a", "1", "b", "2"), value -> {
            made.add(value);
            return Json.object().put("v", value);
        }));

        assertThat(new DataPath("m:list=b/v").in(root).node.asText()).isEqualTo("2");
        assertThat(made).containsExactly("2");
    }

    @Test
    void textThatYangForbidsIsReplaced() {
        String text = "a" + (char) 7 + (char) 0xFFFE + (char) 0xD800 + "😀";

        assertThat(new String(Replies.bytes("m:v", TextNode.valueOf(text), Selection.ALL), UTF_8))
                .contains("a���😀");
    }
}
