package org.fugax.table;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.OptionalDouble;
import org.fugax.Phase;

/** Results as JSON lines, in ASCII. Each number reads back as the very same double. */
public final class JsonResults implements ResultWriter {
  static final JsonFactory FACTORY =
      new JsonFactoryBuilder()
          .rootValueSeparator("")
          .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
          .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
          .disable(StreamWriteFeature.FLUSH_PASSED_TO_STREAM)
          .build();

  private final JsonGenerator json;
  private final List<String> labelNames;
  private final List<Output<SolvedState>> ofState;
  private final List<Output<Phase>> ofPhase;

  public JsonResults(Writer out, List<String> labelNames) throws IOException {
    this(out, labelNames, false);
  }

  public JsonResults(Writer out, List<String> labelNames, boolean transport) throws IOException {
    ofState = Output.ofState(transport);
    ofPhase = Output.ofPhase(transport);
    json = FACTORY.createGenerator(out);
    this.labelNames = List.copyOf(labelNames);
  }

  @Override
  public void write(List<String> labels, SolvedState state) throws IOException {
    json.writeStartObject();
    writeNumbers(ofState, state);
    json.writeArrayFieldStart("phases");
    for (Phase phase : state.phases()) {
      json.writeStartObject();
      json.writeStringField("phase", phase.kind().label());
      writeNumbers(ofPhase, phase);
      writeArray("x", phase.composition());
      writeArray("lnPhi", phase.lnPhi());
      json.writeEndObject();
    }
    json.writeEndArray();
    if (!state.warnings().isEmpty()) {
      json.writeFieldName("warnings");
      json.writeArray(state.warnings().toArray(String[]::new), 0, state.warnings().size());
    }
    endLine(labels);
  }

  @Override
  public void writeError(List<String> labels, String message) throws IOException {
    json.writeStartObject();
    json.writeStringField("error", message);
    endLine(labels);
  }

  private <T> void writeNumbers(List<Output<T>> outputs, T owner) throws IOException {
    for (Output<T> output : outputs) {
      OptionalDouble value = output.valueOf(owner);
      if (value.isPresent()) {
        json.writeNumberField(output.key(), value.getAsDouble());
      }
    }
  }

  private void writeArray(String key, double[] values) throws IOException {
    json.writeFieldName(key);
    json.writeArray(values, 0, values.length);
  }

  private void endLine(List<String> labels) throws IOException {
    if (!labels.isEmpty()) {
      json.writeObjectFieldStart("labels");
      for (int i = 0; i < labels.size(); i++) {
        json.writeStringField(labelNames.get(i), labels.get(i));
      }
      json.writeEndObject();
    }
    json.writeEndObject();
    json.writeRaw('\n');
    json.flush();
  }
}
