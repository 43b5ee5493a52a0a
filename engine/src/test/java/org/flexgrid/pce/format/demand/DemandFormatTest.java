package org.flexgrid.pce.format.demand;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.format.Element;
import org.flexgrid.pce.format.JsonReader;
import org.flexgrid.pce.format.Source;
import org.flexgrid.pce.network.Names;
import org.flexgrid.pce.network.Network;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DemandFormatTest {
    private final Network network =
            Network.builder().link("Seattle", "Köln", 100).build();

    private List<Demand> read(String text) {
        return DemandFile.read(Source.of("demands.csv", text.replace("~", "\n")), network);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "source,target,gbps~Seattle,Köln,100",
                "Source;Target;GBPS\r~ seattle ; \"Köln\" ;100\r~;;\r~",
                "target\tsource\tgbps\tslots~Ko\u0308ln\tSeattle\t1e2\t",
                "[{\"source\": \"Seattle\", \"target\": \"Köln\", \"gbps\": 100, \"protection\": \"none\", \"slots\": null}]"
            })
    void usualVariantsReadAlike(String text) {
        assertThat(read(text)).containsExactly(Demand.ofRate("d1", "Seattle", "Köln", 100));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            source,target,gbps~~Seatle,Köln,100               | demands.csv:3: no node is named "Seatle". Did you mean "Seattle"?
            source,target,gbps~Seattle,Köln,-5                | demands.csv:2: gbps is "-5"; it must be above 0.
            source,target,gbps~Seattle,Köln,NaN               | demands.csv:2: gbps is "NaN"
            source,target,gbps~Seattle,Seattle,1              | demands.csv:2: source and target are both
            source,target,gbps~Seattle,Köln,                  | demands.csv:2: the demand needs a rate
            source,target,gbps~Seattle,Köln,1,5               | demands.csv:2: cell 4
            source;target;gbps~Seattle;Köln;1.200             | ambiguous
            source,target,gpbs~Seattle,Köln,1                 | Did you mean "gbps"?
            source,target,slots~Seattle,Köln,1.5              | a whole number
            id,source,target,gbps~x,Seattle,Köln,1~x,Köln,Seattle,1 | demands.csv:3: the id "x" is already used on line 2.
            here,there,gbps~Seattle,Köln,1                       | demands.csv:1: the header has no column "source"
            source,target,gbps,protection~Seattle,Köln,1,1:1    | none, 1+1 or squeezed
            source,target,gbps,alpha~Seattle,Köln,1,0.5         | belong to the protection squeezed
            source,target,gbps,maxKm~Seattle,Köln,1,-5          | is "-5"; it must be above 0
            source,target,gbps,exclude~Seattle,Köln,1,Köln      | both pass and avoid "Köln"
            source,target,gbps,exclude~Seattle,Köln,1,Seatle-Köln | Did you mean "Seattle-Köln"?
            source,target,gbps,include~Seattle,Köln,1,Bonn      | no node is named "Bonn"
            [~{"source": "Seattle",}]                         | demands.csv:2: malformed JSON
            """)
    void badInputNamesItsLineAndCause(String text, String message) {
        assertThatThrownBy(() -> read(text)).isInstanceOf(InputException.class).hasMessageContaining(message);
    }

    @Test
    void madeUpIdsAvoidGivenOnes() {
        assertThat(read("id,source,target,gbps~,Seattle,Köln,1~d1,Seattle,Köln,1"))
                .extracting(Demand::id)
                .containsExactly("d1#2", "d1");
    }

    @Test
    void anAbsurdRateIsRefusedUnlessItWasStored() {
        Element tiny = JsonReader.read(Source.of("d.json", "{\"source\": \"A\", \"target\": \"B\", \"gbps\": 1e-300}"));
        assertThatThrownBy(() -> DemandFormat.read(List.of(tiny), "d", Names.AS_WRITTEN))
                .hasMessageContainingAll("d.json:1", "1 kb/s");
        assertThat(DemandFormat.readStored(List.of(tiny)).get(0).gbps()).hasValue(1e-300);
    }
}
