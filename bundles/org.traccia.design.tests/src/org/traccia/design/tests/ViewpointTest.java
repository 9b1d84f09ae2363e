package org.traccia.design.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.traccia.design.tests.Modelling.item;
import static org.traccia.design.tests.Modelling.labels;
import static org.traccia.design.tests.Modelling.node;
import static org.traccia.ui.tests.User.act;
import static org.traccia.ui.tests.User.see;
import static org.traccia.ui.tests.User.until;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.provider.ComposedAdapterFactory;
import org.eclipse.emf.edit.provider.IItemPropertySource;
import org.eclipse.sirius.diagram.DDiagram;
import org.eclipse.sirius.diagram.DDiagramElementContainer;
import org.eclipse.sirius.diagram.FlatContainerStyle;
import org.eclipse.sirius.diagram.WorkspaceImage;
import org.eclipse.sirius.diagram.tools.api.command.ChangeLayerActivationCommand;
import org.eclipse.sirius.table.metamodel.table.DCell;
import org.eclipse.sirius.table.metamodel.table.DLine;
import org.eclipse.sirius.table.metamodel.table.DTable;
import org.eclipse.sirius.table.tools.api.command.ITableCommandFactory;
import org.eclipse.sirius.table.tools.api.command.TableCommandFactoryService;
import org.eclipse.sirius.viewpoint.DSemanticDecorator;
import org.eclipse.sirius.viewpoint.RGBValues;
import org.eclipse.sirius.viewpoint.description.tool.SelectionWizardDescription;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.traccia.ui.tests.OpenFile;
import org.traccia.ui.tests.User;

@ExtendWith(User.class)
class ViewpointTest {
    @AfterEach
    void close() {
        Modelling.closeAll();
    }

    @Test
    void siriusFindsNothingWrongWithTheDescription() {
        EObject description = new ResourceSetImpl()
                .getResource(URI.createPlatformPluginURI("org.traccia.design/description/traccia.odesign", true), true)
                .getContents()
                .get(0);
        assertEquals(
                List.of(),
                Diagnostician.INSTANCE.validate(description).getChildren().stream()
                        .filter(found -> found.getSeverity() >= Diagnostic.WARNING)
                        .map(Diagnostic::getMessage)
                        .toList());
    }

    @Test
    void theLineDiagramShowsTurinModaneAndEachOfItsToolsEditsTheText() throws IOException {
        OpenFile example = OpenFile.turinModane();
        String text = example.text();
        Modelling project = Modelling.of(example);
        DDiagram line = project.open("TurinModane: line", DDiagram.class);
        DDiagramElementContainer critical = node(line, "Section", "10.866 km to Salbertrand");
        assertTrue(
                labels(critical).contains("119 trains a day, 58 % used\ncritical in HighValley"),
                labels(critical).toString());
        assertEquals(
                RGBValues.create(0xf7, 0xe1, 0x8a),
                ((FlatContainerStyle) critical.getOwnedStyle()).getBackgroundColor());
        assertEquals(List.of("43.166 km", "4 tracks", "needs 4, has 4"), labels(node(line, "Station", "Bussoleno")));
        assertTrue(Modelling.bounds(node(line, "Station", "Collegno")).getY()
                < Modelling.bounds(node(line, "Station", "Modane")).getY());
        assertFalse(
                see(() -> project.commands().buildDeleteDiagramElement(critical).canExecute()));
        assertFalse(see(() -> project.commands()
                .buildDeleteDiagramElement(item(critical, "trains a day"))
                .canExecute()));

        project.edit(item(node(line, "Station", "Bussoleno"), "4 tracks"), "3");
        project.edit(item(node(line, "Station", "Oulx"), "72.748 km"), "72.5");
        project.edit(node(line, "Station", "Borgone"), "Borgone Susa");
        assertEquals(
                "needs 4, has 3", labels(node(line, "Station", "Bussoleno")).get(2));
        text = text.replace("441 m tracks 4", "441 m tracks 3")
                .replace("72.748", "72.5")
                .replace("Borgone", "\"Borgone Susa\"");
        assertEquals(text, project.saved());

        project.create(node(line, "Section", "to Alpignano"), "Split section");
        project.create(line, "Station");
        assertTrue(
                project.saved().contains("{ altitude 300 m }\n  station Station1 at 9.55 km on Valley\n"),
                project.saved());
        project.delete(node(line, "Station", "Station1"));
        project.delete(node(line, "Station", "Station2"));
        project.create(node(line, "Section", "to Avigliana"), "Speed limit");
        project.edit(
                item(node(line, "Section", "to Avigliana"), "85 km/h"),
                "60 km/h from 15 km on Valley to 16 km on Valley");
        assertTrue(project.saved().contains("\n  speed 60 km/h from 15 km on Valley to 16 km on Valley\n"));
        project.delete(item(node(line, "Section", "to Avigliana"), "60 km/h"));
        assertEquals(text, project.saved());

        project.create(node(line, "Section", "to Bardonecchia"), "Block");
        project.edit(
                item(node(line, "Section", "to Bardonecchia"), "block Block1"),
                new org.traccia.design.services.ElementServices()
                        .afterKeyword(item(node(line, "Section", "to Bardonecchia"), "block Block1")
                                .getTarget())
                        .replace("Block1", "Upper"));
        project.delete(item(node(line, "Section", "to Bardonecchia"), "block Block2"));
        assertTrue(
                project.saved().contains("\n  block Upper from ")
                        && !project.saved().contains("Block2"),
                project.saved());
        for (int step = 0; step < 3; step++) {
            act(() -> project.session()
                    .getTransactionalEditingDomain()
                    .getCommandStack()
                    .undo());
        }
        assertEquals(text, project.saved());

        chooseATrainAndSwitchTheLayersOff(project, line, critical);
    }

    private static void chooseATrainAndSwitchTheLayersOff(
            Modelling project, DDiagram line, DDiagramElementContainer critical) {
        EObject descent = project.session()
                .getTransactionalEditingDomain()
                .getResourceSet()
                .getEObject(
                        EcoreUtil.getURI(((DSemanticDecorator) line).getTarget())
                                .trimFragment()
                                .appendFragment("/EnergyStudy:RegionalDescent"),
                        true);
        project.run(() -> project.commands()
                .buildSelectionWizardCommandFromTool(
                        (SelectionWizardDescription) Modelling.tool(line, "Choose train"),
                        (DSemanticDecorator) line,
                        List.of(descent)));
        item(node(line, "Heading", "TurinModane"), "Regional to Torino San Paolo");
        for (var layer : line.getDescription().getAdditionalLayers()) {
            project.run(() -> new ChangeLayerActivationCommand(
                    project.session().getTransactionalEditingDomain(), line, layer, new NullProgressMonitor()));
        }
        assertEquals(
                List.of("halt Exilles, 21.992 km", "6 blocks, every 1800 m"),
                labels(critical).stream()
                        .filter(label -> !label.contains("km/h"))
                        .toList());
    }

    @Test
    void theStudyDiagramAndTheTablesShowTurinModaneAndEditIt() throws IOException {
        OpenFile example = OpenFile.turinModane();
        String text = example.text();
        Modelling project = Modelling.of(example);
        DTable sections = project.open("TurinModane: sections", DTable.class);
        assertEquals(
                List.of("Salbertrand", "HighValley", "119 *", "142 *"),
                row(sections, "Chiomonte").getOrderedCells().stream()
                        .limit(4)
                        .map(DCell::getLabel)
                        .toList());

        DDiagram studies = project.open("turin-modane: studies", DDiagram.class);
        assertTrue(labels(node(studies, "Study", "BussolenoTracks")).get(0).contains("Tracks needed: 4"));
        until("the long studies", () -> Modelling.isComputed(studies));
        assertEquals(
                List.of(),
                see(() -> (studies.getNodes().stream()
                                .filter(picture -> ((WorkspaceImage) picture.getStyle())
                                        .getWorkspacePath()
                                        .endsWith("blank.png"))
                                .map(picture -> picture.getTarget().toString()))
                        .toList()));
        assertEquals(
                2, node(studies, "Study", "run FreightRun").getOutgoingEdges().size());
        for (String tool : List.of("Train class", "Capacity study", "Run study", "Energy study", "Filling study")) {
            project.create(studies, tool);
        }
        assertTrue(labels(node(studies, "Study", "run Run1")).get(0).startsWith("Freight takes"));
        EObject run = node(studies, "Study", "run Run1").getTarget();
        act(() -> ((IItemPropertySource) new ComposedAdapterFactory(ComposedAdapterFactory.Descriptor.Registry.INSTANCE)
                        .adapt(run, IItemPropertySource.class))
                .getPropertyDescriptor(run, "Train")
                .setPropertyValue(run, "Train1"));
        project.edit(node(studies, "Train class", "Train1"), "Railcar");
        assertTrue(labels(node(studies, "Study", "run Run1")).get(0).startsWith("Railcar takes"));
        assertTrue(project.saved().startsWith(text + "\ntrain class Railcar {")
                && project.saved().contains("run Run1 {\n  train Railcar\n"));
        Stream.of("Capacity1", "Run1", "Energy1", "Filling1")
                .forEach(study -> project.delete(node(studies, "Study", study)));

        DTable trains = project.open("turin-modane: train classes", DTable.class);
        ITableCommandFactory commands = TableCommandFactoryService.getInstance()
                .getNewProvider()
                .getCommandFactory(project.session().getTransactionalEditingDomain());
        commands.setModelAccessor(project.session().getModelAccessor());
        project.run(() -> commands.buildCreateLineCommandFromTool(
                trains, trains.getDescription().getAllCreateLine().get(0)));
        project.run(() -> commands.buildDeleteTableElement(row(trains, "Train1")));
        project.run(() -> commands.buildDeleteTableElement(row(trains, "Railcar")));
        project.run(() -> commands.buildSetCellValueFromTool(
                row(trains, "Freight").getOrderedCells().get(3), "1000"));
        // Two locomotives of 89 t.
        assertEquals("1178 t", row(trains, "Freight").getOrderedCells().get(9).getLabel());
        assertEquals(text.replace("trailing load 1150 t", "trailing load 1000 t"), project.saved());
    }

    private static DLine row(DTable table, String name) {
        return table.getLines().stream()
                .filter(line -> line.getLabel().equals(name))
                .findFirst()
                .orElseThrow();
    }
}
