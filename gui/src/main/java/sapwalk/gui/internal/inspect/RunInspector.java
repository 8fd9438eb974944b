package sapwalk.gui.internal.inspect;

import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import javax.swing.Box;
import org.jspecify.annotations.Nullable;
import sapwalk.extension.Extension;
import sapwalk.gui.internal.state.ViewState;
import sapwalk.gui.internal.swing.PlainTextArea;
import sapwalk.model.SapModel;
import sim.display.GUIState;
import sim.portrayal.SimpleInspector;
import sim.util.Properties;
import sim.util.SimpleProperties;

/** The console's Run tab: MASON's own inspector of the model's properties, and of those of its extensions. */
public final class RunInspector extends Form {
    private static final Pattern NEXT_WORD = Pattern.compile("(?<=[a-z])[A-Z](?=[a-z])");

    private final GUIState simulation;
    private final ViewState viewState;
    private final Box lists = Box.createVerticalBox();
    private final List<SimpleInspector> inspectors = new ArrayList<>();
    private @Nullable SapModel shown;

    public RunInspector(GUIState simulation, ViewState viewState) {
        this.simulation = simulation;
        this.viewState = viewState;
        PlainTextArea hint = new PlainTextArea(
                "To chart a property, start a run with Step and click its magnifying glass. The chart lasts for that run.");
        hint.setForeground(HINT);
        addWide(lists, 8);
        addWide(hint, 12);
    }

    @Override
    public void updateInspector() {
        synchronized (viewState.history().lock()) {
            if (!viewState.model().equals(shown)) {
                switchTo(viewState.model());
            }
            inspectors.forEach(SimpleInspector::updateInspector);
        }
    }

    private void switchTo(SapModel model) {
        shown = model;
        inspectors.clear();
        lists.removeAll();
        list(model, "the run");
        model.extensions(Extension.class).stream()
                .filter(extension -> Modifier.isPublic(extension.getClass().getModifiers()))
                .forEach(extension -> list(extension, extension.name()));
        revalidate();
    }

    private void list(Object bean, String name) {
        Properties properties = new SimpleProperties(bean, true, false, true) {
            /** MASON puts this into a chart's title. */
            @Override
            public Object getObject() {
                return name;
            }

            @Override
            public boolean isHidden(int index) {
                boolean unpriced =
                        bean instanceof SapModel model && !model.products().hasPrices();
                return super.isHidden(index) || (unpriced && getName(index).equals("Revenue"));
            }

            @Override
            public String getName(int index) {
                return NEXT_WORD
                        .matcher(super.getName(index))
                        .replaceAll(start -> " " + start.group().toLowerCase(Locale.ROOT));
            }
        };
        if (properties.numProperties() > 0) {
            SimpleInspector inspector = new SimpleInspector(properties, simulation, "Properties of " + name);
            inspectors.add(inspector);
            lists.add(inspector);
        }
    }
}
