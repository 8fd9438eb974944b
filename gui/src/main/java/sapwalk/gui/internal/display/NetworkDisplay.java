package sapwalk.gui.internal.display;

import java.awt.Dimension;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import javax.swing.Box;
import javax.swing.JViewport;
import javax.swing.SwingUtilities;
import sapwalk.gui.internal.inspect.NodeInspector;
import sapwalk.gui.internal.state.UserWalk;
import sapwalk.gui.internal.state.ViewState;
import sim.display.Display2D;
import sim.display.GUIState;
import sim.portrayal.Inspector;
import sim.portrayal.LocationWrapper;
import sim.util.Bag;

/** MASON's display with the scene's layers. At scale 1 the network fills the window, whatever its size. */
public final class NetworkDisplay extends Display2D {
    private static final int FIRST_SIDE = 600;

    private final GUIState gui;
    private final Scene scene;
    private final FindField find;
    private final Rectangle2D.Double canvas = new Rectangle2D.Double(0, 0, FIRST_SIDE, FIRST_SIDE);

    public NetworkDisplay(GUIState simulation, ViewState viewState) {
        super(FIRST_SIDE, FIRST_SIDE, simulation);
        gui = simulation;
        find = new FindField(viewState, this::showProduct);
        scene = new Scene(viewState, this::repaint);
        scene.layers().forEach((name, layer) -> attach(layer, name, canvas));
        setClipping(false);
        // Movies need the Java Media Framework, which is no longer to be had.
        movieButton.setVisible(false);
        scaleField.setMaximumSize(new Dimension(170, scaleField.getPreferredSize().height));
        header.add(Box.createHorizontalStrut(12));
        header.add(find);
        header.add(new ViewControls(viewState));
        // The caption and the legend stay in place, so scrolling cannot just shift the pixels.
        display.getViewport().setScrollMode(JViewport.SIMPLE_SCROLL_MODE);
        display.getViewport().addComponentListener(new ComponentAdapter() {
            @Override
            public void componentResized(ComponentEvent event) {
                fillWindow();
            }
        });
        followPointer();
        viewState.onChange(this::repaint);
    }

    public Scene scene() {
        return scene;
    }

    public void close() {
        scene.close();
    }

    /** Puts the caret into the field that finds a product. */
    public void focusOnSearch() {
        find.requestFocus();
    }

    /** Opens the inspector of the product whose neighbourhood is shown, if one is. */
    public void inspectFocus() {
        ViewState viewState = scene.viewState();
        if (viewState.focus() == ViewState.Focus.PRODUCT) {
            Inspector inspector =
                    new NodeInspector(gui, viewState, viewState.product().orElseThrow());
            gui.controller.setInspectors(new Bag(List.of(inspector)), new Bag(List.of(inspector.getTitle())));
        }
    }

    private void showProduct(int product) {
        scene.viewState().showProduct(product);
        setScale(1);
        inspectFocus();
    }

    private void showNeighbourhood(Object thing) {
        if (thing instanceof UserWalk walk) {
            scene.viewState().follow(walk.user());
            scene.viewState().focusOn(ViewState.Focus.USER);
        } else if (thing instanceof Integer product) {
            showProduct(product);
        }
    }

    private void fillWindow() {
        canvas.setRect(
                0, 0, display.getViewport().getWidth(), display.getViewport().getHeight());
        insideDisplay.width = canvas.width;
        insideDisplay.height = canvas.height;
        insideDisplay.revalidate();
        repaint();
    }

    private void followPointer() {
        MouseAdapter pointer = new MouseAdapter() {
            @Override
            public void mouseMoved(MouseEvent event) {
                scene.movePointer(event.getPoint());
                insideDisplay.repaint();
            }

            @Override
            public void mousePressed(MouseEvent event) {
                if (SwingUtilities.isRightMouseButton(event) || event.isPopupTrigger()) {
                    Arrays.stream(objectsHitBy(event.getPoint()))
                            .flatMap(hits -> Arrays.stream(hits.toArray()))
                            .map(hit -> ((LocationWrapper) hit).getObject())
                            .findFirst()
                            .ifPresent(NetworkDisplay.this::showNeighbourhood);
                }
            }

            @Override
            public void mouseExited(MouseEvent event) {
                scene.movePointer(null);
                insideDisplay.repaint();
            }
        };
        insideDisplay.addMouseListener(pointer);
        insideDisplay.addMouseMotionListener(pointer);
    }
}
