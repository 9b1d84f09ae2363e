package org.traccia.design.sirius;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.IEditorPart;
import org.traccia.design.services.LineServices;
import org.traccia.design.services.StudyServices;
import org.traccia.model.rail.Declaration;
import org.traccia.model.rail.Line;
import org.traccia.model.rail.Study;

/**
 * Lays a diagram out to be read. A line winds down the page in rows. Studies stand to either side of what they use, so that
 * no link runs through a chart.
 */
public final class Arrangement {
    private static final int MARGIN = 20;
    private static final int GAP = 30;
    private static final int ROW_WIDTH = 1060;
    private static final int LINK_ROOM = 120;
    /** A study that is still being computed has yet to get its figures. */
    private static final int ROOM_TO_GROW = 120;

    /** A node of GMF's, what it stands for, and its size on the screen. */
    private record Node(Sirius view, String mapping, EObject target, int width, int height) {}

    private final Sirius editor;
    private final Map<Node, Point> places = new HashMap<>();

    private Arrangement(Sirius editor) {
        this.editor = editor;
    }

    /** Absent unless the editor shows one of our diagrams. */
    public static Optional<Arrangement> of(IEditorPart editor) {
        return Sessions.ourDiagram(editor).map(Arrangement::new);
    }

    /** For the UI thread. */
    public void apply() {
        // The figures get their sizes.
        editor.call("getDiagramGraphicalViewer").call("flush");
        EObject diagram = editor.call("getRepresentation").as(EObject.class);
        List<Node> nodes = editor.call("getDiagramEditPart")
                .call("getChildren")
                .each()
                .map(Arrangement::node)
                .toList();
        if (new Sirius(diagram).call("getTarget").value() instanceof Line line) {
            List<EObject> order = new LineServices().sectionEnds(line, diagram);
            wind(nodes.stream()
                    .sorted(Comparator.<Node>comparingInt(node -> order.indexOf(node.target()))
                            .thenComparing(node -> node.mapping().equals("Section")))
                    .toList());
        } else {
            flank(nodes);
        }
        Sessions.change(editor.call("getEditingDomain").as(EditingDomain.class), "Arrange", this::move);
    }

    /** The heading has the first row. Every other row runs back, so that each link is short. */
    private void wind(List<Node> nodes) {
        List<List<Node>> rows = new ArrayList<>(List.of(nodes.subList(0, 1)));
        int used = ROW_WIDTH;
        for (Node node : nodes.subList(1, nodes.size())) {
            if (used + node.width() > ROW_WIDTH) {
                rows.add(new ArrayList<>());
                used = 0;
            }
            rows.get(rows.size() - 1).add(node);
            used += node.width() + GAP;
        }
        int top = MARGIN;
        for (int i = 0; i < rows.size(); i++) {
            List<Node> row = rows.get(i);
            int height = row.stream().mapToInt(Node::height).max().orElseThrow();
            int gap = i == 0 || i == rows.size() - 1 || row.size() == 1
                    ? GAP
                    : (ROW_WIDTH - row.stream().mapToInt(Node::width).sum()) / (row.size() - 1);
            int left = 0;
            for (Node node : row) {
                places.put(
                        node,
                        new Point(
                                MARGIN + (i > 0 && i % 2 == 0 ? ROW_WIDTH - left - node.width() : left),
                                top + (height - node.height()) / 2));
                left += node.width() + gap;
            }
            top += height + GAP;
        }
    }

    private void flank(List<Node> nodes) {
        List<Node> studies =
                nodes.stream().filter(node -> node.target() instanceof Study).toList();
        List<Node> inputs =
                nodes.stream().filter(node -> !(node.target() instanceof Study)).toList();
        int middle = MARGIN + studies.stream().mapToInt(Node::width).max().orElse(0) + LINK_ROOM;
        int right = middle + inputs.stream().mapToInt(Node::width).max().orElse(0) + LINK_ROOM;
        int[] bottoms = {MARGIN, MARGIN};
        for (Node study : studies) {
            int side = bottoms[0] <= bottoms[1] ? 0 : 1;
            places.put(study, new Point(side == 0 ? MARGIN : right, bottoms[side]));
            bottoms[side] += study.height() + ROOM_TO_GROW;
        }
        Map<Node, Integer> firstUse = inputs.stream()
                .collect(Collectors.toMap(
                        Function.identity(),
                        input -> studies.stream()
                                .filter(study -> new StudyServices()
                                        .uses((Declaration) study.target())
                                        .contains(input.target()))
                                .mapToInt(study -> places.get(study).y)
                                .min()
                                .orElse(MARGIN)));
        int bottom = MARGIN;
        for (Node input :
                inputs.stream().sorted(Comparator.comparing(firstUse::get)).toList()) {
            places.put(input, new Point(middle, Math.max(bottom, firstUse.get(input))));
            bottom = places.get(input).y + input.height() + 2 * GAP;
        }
    }

    /** Links lose their bends, which were for the old places. */
    private void move() {
        places.forEach((node, place) -> {
            node.view().call("getLayoutConstraint").call("setX", place.x);
            node.view().call("getLayoutConstraint").call("setY", place.y);
        });
        editor.call("getDiagram").call("getEdges").each().forEach(edge -> {
            edge.call("setSourceAnchor", anchor(edge, "getSource", "getTarget"));
            edge.call("setTargetAnchor", anchor(edge, "getTarget", "getSource"));
            edge.call("getBendpoints").call("setPoints", List.of());
        });
    }

    /** A link of a study runs between the sides that face the middle. One of a line diagram has no anchor. */
    private EObject anchor(Sirius edge, String end, String otherEnd) {
        List<Node> ends = Stream.of(end, otherEnd)
                .map(edge::call)
                .flatMap(view ->
                        places.keySet().stream().filter(node -> node.view().equals(view)))
                .toList();
        Optional<Node> study =
                ends.stream().filter(node -> node.target() instanceof Study).findFirst();
        if (ends.stream().noneMatch(node -> node.target() instanceof Declaration)) {
            return null;
        }
        boolean isStudy = study.filter(ends.get(0)::equals).isPresent();
        boolean onTheRight =
                study.filter(node -> (places.get(node).x == MARGIN) == isStudy).isPresent();
        EObject anchor = EcoreUtil.create(
                (EClass) edge.as(EObject.class).eClass().getEPackage().getEClassifier("IdentityAnchor"));
        new Sirius(anchor).call("setId", "(" + (onTheRight ? "1.0" : "0.0") + (isStudy ? ",0.03)" : ",0.5)"));
        return anchor;
    }

    private static Node node(Sirius editPart) {
        Sirius element = editPart.call("getNotationView").call("getElement");
        Sirius size = editPart.call("getFigure").call("getBounds");
        return new Node(
                editPart.call("getNotationView"),
                element.call("getMapping").call("getName").as(String.class),
                element.call("getTarget").as(EObject.class),
                size.call("width").as(Integer.class),
                size.call("height").as(Integer.class));
    }
}
