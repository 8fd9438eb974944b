package sapwalk.gui.internal.display;

import java.awt.Dimension;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.geom.Rectangle2D;
import javax.swing.Box;
import javax.swing.JViewport;
import sapwalk.gui.internal.story.Watch;
import sim.display.Display2D;
import sim.display.GUIState;

/** MASON's display with the scene's layers. At scale 1 the network fills the window, whatever its size. */
public final class NetworkDisplay extends Display2D {
    private static final long serialVersionUID = 1;
    private static final int FIRST_SIDE = 600;

    private final Scene scene;
    private final Rectangle2D.Double canvas = new Rectangle2D.Double(0, 0, FIRST_SIDE, FIRST_SIDE);

    public NetworkDisplay(GUIState simulation, Watch watch) {
        super(FIRST_SIDE, FIRST_SIDE, simulation);
        scene = new Scene(watch, this::repaint);
        scene.layers().forEach((name, layer) -> attach(layer, name, canvas));
        setClipping(false);
        // Movies need the Java Media Framework, which is no longer to be had.
        movieButton.setVisible(false);
        scaleField.setMaximumSize(new Dimension(170, scaleField.getPreferredSize().height));
        header.add(Box.createHorizontalGlue());
        header.add(new ViewpointBar(watch));
        // The caption and the legend stay in place, so scrolling cannot just shift the pixels.
        display.getViewport().setScrollMode(JViewport.SIMPLE_SCROLL_MODE);
        display.getViewport().addComponentListener(new ComponentAdapter() {
            @Override
            public void componentResized(ComponentEvent event) {
                fillWindow();
            }
        });
        followPointer();
        watch.onChange(this::repaint);
    }

    public Scene scene() {
        return scene;
    }

    public void close() {
        scene.close();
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
            public void mouseExited(MouseEvent event) {
                scene.movePointer(null);
                insideDisplay.repaint();
            }
        };
        insideDisplay.addMouseListener(pointer);
        insideDisplay.addMouseMotionListener(pointer);
    }
}
