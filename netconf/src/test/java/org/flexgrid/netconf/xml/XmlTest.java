package org.flexgrid.netconf.xml;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class XmlTest {
    private static Element read(String xml) throws IOException {
        return new XmlReader().read(xml.getBytes(UTF_8));
    }

    @ParameterizedTest
    @ValueSource(strings = {"</name><b/>", "a&amp;b", "]]>]]>", "\"'", "<![CDATA[x]]>", "Zürich 東京"})
    void aNameStaysText(String name) throws IOException {
        String xml = new Element("a").with("key", name).add("name", name).toString();

        assertThat(xml).doesNotContain("]]>");
        assertThat(read(xml).text("name")).isEqualTo(name);
        assertThat(read(xml).attribute("key")).contains(name);
    }

    @Test
    void noEntityIsResolved(@TempDir Path dir) throws IOException {
        Path secret = Files.writeString(dir.resolve("secret"), "hidden");

        assertThatIOException()
                .isThrownBy(() -> read("<!DOCTYPE a [<!ENTITY e SYSTEM '" + secret.toUri() + "'>]><a>&e;</a>"))
                .withMessageContaining("DOCTYPE")
                .withMessageNotContaining("hidden");
    }

    @Test
    void aDeepOrCrowdedReplyIsRefused() {
        assertThatIOException()
                .isThrownBy(() -> read("<a>".repeat(100) + "</a>".repeat(100)))
                .withMessageContaining("more than 64 levels");
        assertThatIOException()
                .isThrownBy(() -> read("<a>" + "<b/>".repeat(500_000) + "</a>"))
                .withMessageContaining("500000 elements");
    }

    @Test
    void prefixesAndWhiteSpaceDoNotCount() throws IOException {
        Element reply = read("\n<?xml version='1.0'?><x:a xmlns:x='u'><x:type>\n  p:ADD\n</x:type></x:a>");

        assertThat(reply.identity("type")).isEqualTo("ADD");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1e999999999", "NaN", "", "1,5", "123456789012345678901"})
    void onlyWhatYangWritesIsANumber(String text) {
        assertThat(new Element("a").add("b", text).number("b")).isEmpty();
    }
}
