package org.traccia.exchange.sheet;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.traccia.exchange.ExchangeException;
import org.traccia.exchange.source.Archive;
import org.traccia.exchange.source.SourceFiles;

/** One XML part of a workbook, read from start to end. It follows no entity and no outside reference. */
final class Part {
    private final XMLStreamReader xml;

    /** Hears of each element as it opens. */
    interface Visitor {
        void open(String element, Part part) throws XMLStreamException;
    }

    private Part(XMLStreamReader xml) {
        this.xml = xml;
    }

    static void read(Archive archive, String name, String file, Visitor visitor) {
        if (!archive.has(name)) {
            throw new ExchangeException(file, "The workbook is damaged: it lacks its part " + name + ".");
        }
        if (archive.size(name) > SourceFiles.MOST_BYTES) {
            throw SourceFiles.tooLarge(file + ", part " + name);
        }
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        try (InputStream in = archive.read(name)) {
            Part part = new Part(factory.createXMLStreamReader(in));
            while (part.xml.hasNext()) {
                if (part.xml.next() == XMLStreamConstants.START_ELEMENT) {
                    visitor.open(part.xml.getLocalName(), part);
                }
            }
        } catch (IOException e) {
            throw SourceFiles.unreadable(file, e);
        } catch (XMLStreamException | NumberFormatException | IndexOutOfBoundsException e) {
            throw new ExchangeException(file, "The workbook is damaged, in its part " + name + ". Save it again.");
        }
    }

    /** Of the element that has just opened, in any namespace. */
    Optional<String> attribute(String name) {
        return Optional.ofNullable(xml.getAttributeValue(null, name));
    }

    /** Reads to the end of the element that has just opened, and visits each element within it. */
    void within(Visitor visitor) throws XMLStreamException {
        String outer = xml.getLocalName();
        for (int event = xml.next();
                event != XMLStreamConstants.END_ELEMENT || !xml.getLocalName().equals(outer);
                event = xml.next()) {
            if (event == XMLStreamConstants.START_ELEMENT) {
                visitor.open(xml.getLocalName(), this);
            }
        }
    }

    String text() throws XMLStreamException {
        return xml.getElementText();
    }

    /** The runs of a string joined, without the phonetic guides that Japanese text carries. */
    String richText() throws XMLStreamException {
        Runs runs = new Runs();
        within(runs);
        return runs.text.toString();
    }

    /** Digits that are raised, as a footnote's are, stay apart from those of a number before them. */
    private static final class Runs implements Visitor {
        private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹";

        private final StringBuilder text = new StringBuilder();
        private boolean raised;

        @Override
        public void open(String element, Part part) throws XMLStreamException {
            if (element.equals("r")) {
                raised = false;
            } else if (element.equals("vertAlign")) {
                raised = part.attribute("val").equals(Optional.of("superscript"));
            } else if (element.equals("t")) {
                for (char next : part.text().toCharArray()) {
                    text.append(raised && next >= '0' && next <= '9' ? RAISED.charAt(next - '0') : next);
                }
            } else if (element.equals("rPh")) {
                part.within((inner, same) -> {});
            }
        }
    }
}
