package org.fugax.editor;

import java.awt.BorderLayout;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.awt.event.ItemEvent;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextField;
import org.fugax.definition.Json;
import org.fugax.definition.PackageDocument;
import org.fugax.definition.PackageKey;
import org.fugax.eos.catalog.AlphaFunction;
import org.fugax.eos.catalog.Model;
import org.fugax.eos.catalog.Models;
import org.fugax.text.UserText;

/** The package's name, model, alpha function and phases. */
final class SettingsPanel {
  private static final String MODELS_ALPHA = "the model's";

  final JPanel panel = new JPanel(new BorderLayout(0, Widgets.em(0.4)));
  private final Session session;
  private final JTextField name = new JTextField(18);
  private final JTextField u = new JTextField(4);
  private final JTextField w = new JTextField(4);
  private final JComboBox<String> model =
      choice(Stream.concat(Models.all().stream().map(Model::id), Stream.of(Models.UW_ID)));
  private final JComboBox<String> alpha =
      choice(
          Stream.concat(
              Stream.of(MODELS_ALPHA),
              Arrays.stream(AlphaFunction.values()).map(AlphaFunction::id)));
  private final JComboBox<String> phases = choice(Stream.of("2", "3"));
  private final JCheckBox aqueous = Widgets.captioned(new JCheckBox(), "A&queous phase");
  private final JPanel form = Widgets.row(Widgets.label("u", u), u, Widgets.label("w", w), w);
  private final JLabel about = Widgets.plain(new JLabel());
  private boolean showing;

  SettingsPanel(Session session) {
    this.session = session;
    panel.add(
        Widgets.row(
            Widgets.label("&Name", name),
            name,
            Widgets.label("&Model", model),
            model,
            Widgets.label("A&lpha", alpha),
            alpha,
            Widgets.label("P&hases", phases),
            phases));
    about.setBorder(BorderFactory.createEmptyBorder(0, Widgets.em(0.4), 0, 0));
    JPanel below = new JPanel(new BorderLayout());
    below.add(form, BorderLayout.WEST);
    below.add(about);
    below.add(aqueous, BorderLayout.EAST);
    panel.add(below, BorderLayout.SOUTH);
    onChoice(model, session::chooseModel);
    onChoice(alpha, id -> set(PackageKey.ALPHA, Cells.text(id.equals(MODELS_ALPHA) ? "" : id)));
    onChoice(phases, count -> set(PackageKey.MAX_PHASES, Cells.number(count)));
    aqueous.setToolTipText(
        "A liquid that is mostly water, glycol or methanol is always Liquid2, even alone");
    aqueous.addActionListener(
        event ->
            session.edit(
                draft -> draft.withSwitch(PackageKey.AQUEOUS_PHASE, aqueous.isSelected())));
    for (JTextField field : List.of(name, u, w)) {
      field.addActionListener(event -> commit());
      field.addFocusListener(
          new FocusAdapter() {
            @Override
            public void focusGained(FocusEvent event) {
              field.selectAll();
            }

            @Override
            public void focusLost(FocusEvent event) {
              commit();
            }
          });
    }
    session.watch(this::show);
  }

  private static JComboBox<String> choice(Stream<String> items) {
    JComboBox<String> box = new JComboBox<>(items.toArray(String[]::new));
    box.setMaximumRowCount(20);
    return box;
  }

  private void onChoice(JComboBox<String> box, Consumer<String> change) {
    box.addItemListener(
        event -> {
          if (!showing && event.getStateChange() == ItemEvent.SELECTED) {
            change.accept(event.getItem().toString());
          }
        });
  }

  /** Takes over what has been typed and not yet entered. */
  void commit() {
    commit(name, PackageKey.NAME, Cells::text);
    commit(u, PackageKey.U, Cells::number);
    commit(w, PackageKey.W, Cells::number);
  }

  private void commit(JTextField field, PackageKey key, Function<String, Optional<Json>> reader) {
    String text = field.getText();
    if (!text.equals(setting(key))) {
      session.edit(draft -> draft.with(key, reader.apply(text)));
    }
  }

  /** As a user would type it; empty if the key is absent. */
  private String setting(PackageKey key) {
    return Cells.show(session.draft().get(key));
  }

  private void set(PackageKey key, Optional<Json> value) {
    session.edit(draft -> draft.with(key, value));
  }

  private void show() {
    PackageDocument draft = session.draft();
    String id = Session.model(draft).toLowerCase(Locale.ROOT);
    String function = UserText.trim(setting(PackageKey.ALPHA));
    boolean general = id.equals(Models.UW_ID);
    showing = true;
    name.setText(setting(PackageKey.NAME));
    u.setText(setting(PackageKey.U));
    w.setText(setting(PackageKey.W));
    model.setSelectedItem(general ? id : Models.find(id).id());
    alpha.setSelectedItem(function.isEmpty() ? MODELS_ALPHA : AlphaFunction.find(function).id());
    phases.setSelectedItem(setting(PackageKey.MAX_PHASES).equals("2") ? "2" : "3");
    aqueous.setSelected(draft.isOn(PackageKey.AQUEOUS_PHASE));
    showing = false;
    form.setVisible(general);
    about.setText(
        general ? "The cubic with the denominator v\u00b2 + u b v + w b\u00b2." : describe(id));
  }

  private static String describe(String id) {
    Model chosen = Models.find(id);
    return chosen.description() + ". " + chosen.source();
  }
}
