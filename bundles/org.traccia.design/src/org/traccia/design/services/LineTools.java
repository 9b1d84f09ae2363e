package org.traccia.design.services;

import java.util.Optional;
import java.util.function.BiFunction;
import org.eclipse.emf.ecore.EObject;
import org.traccia.diagram.Sections;
import org.traccia.diagram.editing.SectionEditor;
import org.traccia.dsl.editing.Patch;
import org.traccia.model.rail.BlockSeries;
import org.traccia.model.rail.Place;

/** What the tools of the line diagram do. Each returns the element that it was used on. */
public final class LineTools {
    public EObject addStation(EObject element, EObject view) {
        LineReading.of(view, read -> Optional.of(read.edit(SectionEditor::addStation)));
        return element;
    }

    public EObject splitSection(Place start, EObject view) {
        return inSection(start, view, SectionEditor::split);
    }

    public EObject addBlock(Place start, EObject view) {
        return inSection(start, view, SectionEditor::addBlock);
    }

    public EObject addSpeedLimit(Place start, EObject view) {
        return inSection(start, view, SectionEditor::addSpeedLimit);
    }

    /** Takes the name of a property, such as "Name" or "Tracks". */
    public EObject setOnLine(Place place, String property, String typed, EObject view) {
        return onElement(place, view, (editor, parsed) -> editor.set((Place) parsed, property, typed));
    }

    /** Takes all of the statement but its keyword. */
    public EObject rewrite(EObject element, String typed, EObject view) {
        return onElement(element, view, (editor, parsed) -> editor.rewrite(parsed, typed));
    }

    /** Of a series, it removes the blocks in the section of its view. */
    public EObject deleteOnLine(EObject element, EObject view) {
        if (element instanceof BlockSeries && Views.target(view.eContainer()) instanceof Place start) {
            LineReading.section(
                    start,
                    view,
                    (read, section) -> read.reading()
                            .parsed(element)
                            .map(parsed -> read.edit(editor -> editor.deleteBlocks((BlockSeries) parsed, section))));
            return element;
        }
        return onElement(element, view, SectionEditor::delete);
    }

    private static EObject inSection(
            Place start, EObject view, BiFunction<SectionEditor, Sections.Section, Patch> edit) {
        LineReading.section(start, view, (read, section) -> read.edit(editor -> edit.apply(editor, section)));
        return start;
    }

    private static EObject onElement(EObject element, EObject view, BiFunction<SectionEditor, EObject, Patch> edit) {
        LineReading.of(
                view,
                read -> read.reading().parsed(element).map(parsed -> read.edit(editor -> edit.apply(editor, parsed))));
        return element;
    }
}
