package sapwalk.gui.internal.display;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.icons.FlatSearchIcon;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.awt.event.KeyEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.IntConsumer;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPopupMenu;
import javax.swing.JTextField;
import javax.swing.KeyStroke;
import javax.swing.SwingUtilities;
import sapwalk.gui.internal.state.NameSearch;
import sapwalk.gui.internal.state.Phrases;
import sapwalk.gui.internal.state.ViewState;
import sapwalk.internal.Threads;
import sapwalk.network.SignedNetwork;
import sapwalk.table.internal.text.Words;

/** Lists the products that match what is typed. The search has its own thread, since names may be millions. */
final class FindField extends JTextField {
    private static final int MOST_LISTED = 12;
    private static final int LONGEST_NAME = 70;

    private final ViewState viewState;
    private final IntConsumer found;
    private final ExecutorService searcher = Executors.newSingleThreadExecutor(Threads.daemons("search"));
    private final JPopupMenu popup = new JPopupMenu();
    private final JList<String> names = new JList<>();
    private final JLabel footer = new JLabel();
    private Future<?> search = CompletableFuture.completedFuture(0);
    private String query = "";
    private List<Integer> listed = List.of();
    private boolean answered;
    private boolean entered;

    FindField(ViewState viewState, IntConsumer found) {
        super(9);
        this.viewState = viewState;
        this.found = found;
        setName("find");
        setMaximumSize(new Dimension(220, getPreferredSize().height));
        setMinimumSize(new Dimension(90, getPreferredSize().height));
        putClientProperty(FlatClientProperties.TEXT_FIELD_LEADING_ICON, new FlatSearchIcon());
        buildPopup();
        getDocument().addUndoableEditListener(edit -> searchIfEdited());
        addActionListener(event -> enter());
        bind(KeyEvent.VK_DOWN, () -> move(1));
        bind(KeyEvent.VK_UP, () -> move(-1));
        bind(KeyEvent.VK_ESCAPE, () -> setText(""));
        addFocusListener(new FocusAdapter() {
            @Override
            public void focusLost(FocusEvent event) {
                popup.setVisible(false);
            }
        });
        viewState.onChange(() -> {
            setText("");
            putClientProperty(FlatClientProperties.PLACEHOLDER_TEXT, "Find a " + Phrases.noun(viewState.model()));
        });
    }

    private void buildPopup() {
        ((JComponent) names.getCellRenderer()).putClientProperty("html.disable", true);
        names.setName("matches");
        names.setFocusable(false);
        // The list never has the focus, and the look and feel would grey its selection.
        names.setSelectionBackground(new Color(0xcfe4f7));
        names.setAlignmentX(LEFT_ALIGNMENT);
        names.setMaximumSize(new Dimension(Short.MAX_VALUE, Short.MAX_VALUE));
        names.addMouseListener(new MouseAdapter() {
            @Override
            public void mouseReleased(MouseEvent event) {
                enter();
            }
        });
        footer.setForeground(ScenePortrayal.FAINT_TEXT);
        footer.setBorder(BorderFactory.createEmptyBorder(3, 6, 0, 6));
        popup.setFocusable(false);
        popup.add(names);
        popup.add(footer);
    }

    private void bind(int key, Runnable action) {
        registerKeyboardAction(event -> action.run(), KeyStroke.getKeyStroke(key, 0), WHEN_FOCUSED);
    }

    private void searchIfEdited() {
        String typed = getText().strip();
        if (typed.equals(query)) {
            return;
        }
        query = typed;
        answered = false;
        entered = false;
        search.cancel(true);
        if (typed.isEmpty()) {
            popup.setVisible(false);
            return;
        }
        SignedNetwork network = viewState.model().network();
        search = searcher.submit(() -> {
            NameSearch matches = NameSearch.of(network, typed, MOST_LISTED);
            SwingUtilities.invokeLater(() -> {
                if (typed.equals(query) && network.equals(viewState.model().network())) {
                    list(matches, network);
                }
            });
        });
    }

    private void list(NameSearch matches, SignedNetwork network) {
        answered = true;
        listed = matches.best();
        names.setListData(listed.stream().map(node -> describe(network, node)).toArray(String[]::new));
        names.setSelectedIndex(0);
        int more = matches.count() - listed.size();
        footer.setText(listed.isEmpty() ? "No name matches" : "and " + Words.number(more) + " more");
        footer.setVisible(listed.isEmpty() || more > 0);
        if (entered && !listed.isEmpty()) {
            enter();
        } else if (popup.isVisible()) {
            popup.pack();
        } else if (isShowing()) {
            popup.show(this, 0, getHeight());
        }
    }

    /** Products of one name are told apart by their ids. */
    private String describe(SignedNetwork network, int node) {
        String name = network.label(node);
        boolean shared = listed.stream()
                .anyMatch(other -> other != node && network.label(other).equals(name));
        return Phrases.shorten(name, LONGEST_NAME) + (shared ? "  (" + network.id(node) + ")" : "");
    }

    private void move(int rows) {
        if (!listed.isEmpty()) {
            names.setSelectedIndex(Math.floorMod(names.getSelectedIndex() + rows, listed.size()));
        }
    }

    /** Shows the chosen match. If the search is still under way, its best match is shown when it ends. */
    private void enter() {
        entered = !answered;
        SignedNetwork network = viewState.model().network();
        if (answered && names.getSelectedIndex() >= 0) {
            found.accept(listed.get(names.getSelectedIndex()));
        } else if (!network.hasLabels()) {
            // An exact id would be the best match, so there is no need to wait for the search.
            network.find(query).ifPresent(found);
        }
    }
}
