package org.flexgrid.pce.sandbox;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.flexgrid.pce.sandbox.ManualPage.Example;
import org.junit.jupiter.api.Test;

/** The manual's links, and how its examples are found. {@link ManualIT} runs them. */
class ManualTest {
    @Test
    void everyLinkLeadsToAFileAndAHeading() throws IOException {
        List<String> broken = new ArrayList<>();
        for (ManualPage page : ManualPage.all()) {
            for (String link : page.links()) {
                if (!resolves(page, link)) {
                    broken.add(page + ": " + link);
                }
            }
        }
        assertThat(broken).isEmpty();
    }

    private static boolean resolves(ManualPage page, String link) throws IOException {
        String[] parts = link.split("#", 2);
        Path file = parts[0].isEmpty() ? page.file() : page.file().resolveSibling(parts[0]);
        return Files.exists(file)
                && (parts.length == 1
                        || (ManualPage.isPage(file)
                                && ManualPage.read(file).anchors().contains(parts[1])));
    }

    @Test
    void theReadmeLinksToEveryPage() throws IOException {
        List<ManualPage> pages = ManualPage.all();
        assertThat(pages.subList(1, pages.size()))
                .isNotEmpty()
                .map(ManualPage::toString)
                .isSubsetOf(pages.get(0).links());
    }

    @Test
    void commandsAreFoundInEveryBlockThatIsNotData() {
        ManualPage page = new ManualPage(Path.of("page.md"), """
            # A page

                one \\
                    continued
                two '{
                  }'
                three    # the page's comment

            ```json
            {"data":

                1}
            ```

            ```sh
            four
            ```

            ```console
            $ five
            $ six
            first

            last
            ```
            """);
        assertThat(page.examples())
                .containsExactly(
                        new Example("one \\\n        continued", Optional.empty()),
                        new Example("two '{\n      }'", Optional.empty()),
                        new Example("three    # the page's comment", Optional.empty()),
                        new Example("four", Optional.empty()),
                        new Example("five", Optional.of("")),
                        new Example("six", Optional.of("first\n\nlast")));
    }
}
