package org.traccia.ui.editor;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.util.Arrays;
import java.util.stream.Stream;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.content.IContentDescription;
import org.eclipse.core.runtime.content.ITextContentDescriber;
import org.traccia.dsl.resource.EncodedText;
import org.traccia.ui.files.Encodings;

/** Has the editor decode a file as the command line does, and save it in the same encoding. */
public final class EncodingDescriber implements ITextContentDescriber {
    @Override
    public int describe(InputStream contents, IContentDescription description) {
        if (description != null) {
            try {
                EncodedText text = EncodedText.read(contents);
                byte[] mark = text.encode("");
                // Eclipse knows a mark by the identity of these arrays.
                Stream.of(
                                IContentDescription.BOM_UTF_8,
                                IContentDescription.BOM_UTF_16LE,
                                IContentDescription.BOM_UTF_16BE)
                        .filter(known -> Arrays.equals(known, mark))
                        .findFirst()
                        .ifPresentOrElse(
                                known -> description.setProperty(IContentDescription.BYTE_ORDER_MARK, known),
                                () -> description.setProperty(
                                        IContentDescription.CHARSET,
                                        text.charset().name()));
            } catch (IOException unreadable) {
                return INDETERMINATE;
            }
        }
        return VALID;
    }

    @Override
    public int describe(Reader contents, IContentDescription description) {
        if (description != null) {
            Encodings.ofThisSave().ifPresent(name -> description.setProperty(IContentDescription.CHARSET, name));
        }
        return VALID;
    }

    @Override
    public QualifiedName[] getSupportedOptions() {
        return new QualifiedName[] {IContentDescription.CHARSET, IContentDescription.BYTE_ORDER_MARK};
    }
}
