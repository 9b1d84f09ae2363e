package org.traccia.ui.start;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.traccia.ui.Studio;

/** Writes a small model that computes at once, for the user to make their own. */
public final class NewStudyWizard extends Wizard implements INewWizard {
    public static final String ID = Studio.ID + ".newStudy";

    private Page page;

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        setWindowTitle("New Study");
        page = new Page(selection);
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        return page.create(page.study().text());
    }

    private static final class Page extends FilePage {
        private static final double LONGEST_KM = 10_000;

        private final Map<NewStudy.Question, Button> questions = new EnumMap<>(NewStudy.Question.class);
        private Text from;
        private Text to;
        private Text length;

        Page(IStructuredSelection selection) {
            super(
                    "New study",
                    "A line between two stations, with two train classes. All that is assumed is marked so.",
                    selection);
        }

        @Override
        void addFields(Composite parent) {
            from = field("F&rom station:", "West");
            to = field("&To station:", "East");
            length = field("&Length in km:", "30");
            for (NewStudy.Question question : NewStudy.Question.values()) {
                new Label(parent, SWT.NONE).setText(questions.isEmpty() ? "Find:" : "");
                Button box = new Button(parent, SWT.CHECK);
                box.setText(question.label());
                box.setSelection(true);
                questions.put(question, box);
            }
        }

        @Override
        Optional<String> objection() {
            if (from.getText().isBlank()
                    || to.getText().isBlank()
                    || from.getText().strip().equals(to.getText().strip())) {
                return Optional.of("Give the two stations two different names.");
            }
            return kilometres() >= 1 && kilometres() <= LONGEST_KM
                    ? Optional.empty()
                    : Optional.of("The length is a number from 1 to 10000, with a decimal point.");
        }

        NewStudy study() {
            return new NewStudy(
                    from.getText().strip(),
                    to.getText().strip(),
                    kilometres(),
                    questions.keySet().stream()
                            .filter(question -> questions.get(question).getSelection())
                            .toList());
        }

        private double kilometres() {
            return org.traccia.dsl.syntax.Literals.number(length.getText());
        }
    }
}
