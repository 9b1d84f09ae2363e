package org.traccia.ui.line;

import java.util.EnumMap;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;

/** The tools, of which one is in hand. */
final class Palette {
    private final Map<Tool, ToolItem> items = new EnumMap<>(Tool.class);
    private final Consumer<Tool> taken;
    private Tool inHand = Tool.SELECT;

    Palette(Composite parent, Consumer<Tool> taken) {
        this.taken = taken;
        ToolBar bar = new ToolBar(parent, SWT.VERTICAL | SWT.FLAT | SWT.RIGHT);
        GridDataFactory.fillDefaults().hint(SWT.DEFAULT, 40).applyTo(bar);
        for (Tool tool : Tool.values()) {
            ToolItem item = new ToolItem(bar, SWT.RADIO);
            item.setText(tool.label());
            item.setToolTipText(tool.hint());
            item.setSelection(tool == inHand);
            item.addListener(SWT.Selection, event -> {
                if (item.getSelection()) {
                    take(tool);
                }
            });
            items.put(tool, item);
        }
    }

    Tool inHand() {
        return inHand;
    }

    void take(Tool tool) {
        inHand = tool;
        items.forEach((each, item) -> item.setSelection(each == tool));
        taken.accept(tool);
    }
}
