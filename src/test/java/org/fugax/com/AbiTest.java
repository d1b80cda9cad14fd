package org.fugax.com;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fugax.capeopen.CapeError;
import org.junit.jupiter.api.Test;

/** Holds our tables to the values of the standard's type library, which abi.txt repeats. */
class AbiTest {
  private static final List<ComInterface> STANDARD =
      Stream.of(ComInterface.values()).filter(type -> type.base != ComInterface.Base.NONE).toList();

  private static List<String> standard(String prefix) throws IOException {
    try (InputStream text = AbiTest.class.getResourceAsStream("abi.txt")) {
      return new String(text.readAllBytes(), UTF_8)
          .lines()
          .filter(line -> line.startsWith(prefix))
          .map(line -> line.substring(prefix.length()))
          .toList();
    }
  }

  @Test
  void interfacesHaveTheStandardsIids() throws IOException {
    List<String> ours = new ArrayList<>();
    ours.add("IUnknown " + ComInterface.IUNKNOWN.toString().toUpperCase(Locale.ROOT));
    for (ComInterface type : STANDARD) {
      ours.add(type.title + " " + type.iid.toString().toUpperCase(Locale.ROOT));
    }
    assertThat(ours).containsExactlyInAnyOrderElementsOf(standard("interface "));
  }

  @Test
  void membersHaveTheStandardsSlotsDispidsAndTypes() throws IOException {
    List<String> ours = new ArrayList<>();
    for (ComInterface type : STANDARD) {
      for (int i = 0; i < type.members.size(); i++) {
        int slot = type.firstSlot + i;
        Member member = type.at(slot);
        String kind =
            switch (member.kind()) {
              case METHOD -> "method";
              case GETTER -> "propget";
              case SETTER -> "propput";
            };
        String parameters =
            member.parameters().stream().map(p -> " " + idl(p)).collect(Collectors.joining());
        ours.add(
            String.join(" ", type.title, "" + slot, "" + member.dispid(), kind, member.name())
                + parameters);
      }
    }
    assertThat(ours).containsExactlyInAnyOrderElementsOf(standard("member "));
  }

  private static String idl(Parameter parameter) {
    return switch (parameter) {
      case STRING -> "BSTR:in";
      case INT -> "INT:in";
      case DOUBLE -> "double:in";
      case VARIANT -> "VARIANT:in";
      case OBJECT -> "IDispatch*:in";
      case OBJECT_REFERENCE -> "IDispatch**:in";
      case OUT_DOUBLE -> "double*:in,out";
      case OUT_VARIANT -> "VARIANT*:in,out";
      case LONG -> "LONG:in";
      case OUT_STRING -> "BSTR*:in,out";
      case DOUBLE_RESULT -> "double*:out,retval";
      case STREAM -> "IStream*:in";
      case FLAG -> "BOOL:in";
      case IID -> "GUID*:in";
      case OUT_GUID -> "GUID*:out";
      case OUT_SIZE -> "ULARGE_INTEGER*:out";
      case OUT_BYTES -> "void*:out";
      case BYTES -> "void*:in";
      case COUNT -> "ULONG:in";
      case OUT_COUNT -> "ULONG*:out";
      case STRING_RESULT -> "BSTR*:out,retval";
      case INT_RESULT -> "LONG*:out,retval";
      case BOOLEAN_RESULT -> "VARIANT_BOOL*:out,retval";
      case VARIANT_RESULT -> "VARIANT*:out,retval";
      case OBJECT_RESULT -> "IDispatch**:out,retval";
    };
  }

  @Test
  void codesAndTypeTagsHaveTheStandardsValues() throws IOException, IllegalAccessException {
    Map<String, Integer> expected = new HashMap<>();
    for (String line : standard("constant ")) {
      String[] fields = line.split(" ", -1);
      expected.put(fields[0], Long.decode(fields[1]).intValue());
    }
    Map<String, Integer> ours = new HashMap<>();
    for (CapeError error : CapeError.values()) {
      ours.put(error.title(), error.code());
    }
    for (Class<?> table : List.of(Hresult.class, VarType.class, CapeCode.class)) {
      for (Field field : table.getDeclaredFields()) {
        if (!field.isSynthetic()) {
          ours.put(field.getName(), field.getInt(null));
        }
      }
    }
    assertThat(expected).containsAllEntriesOf(ours);
  }

  @Test
  void everyObjectHasTheInterfaceOfEveryError() {
    assertThat(
            new ManagerObject(ComInterface.MANAGER, new UUID(0, 0))
                .interfaces().stream().map(type -> type.title))
        .containsAll(List.of(CapeError.values()).stream().map(CapeError::title).toList());
  }

  @Test
  void theShimHasEverySignatureThatWeServe() throws IOException {
    String source = Files.readString(Path.of("native/com/signatures.c"));
    String inbound = source.substring(0, source.indexOf("#define OUTBOUND"));
    for (ComInterface type : ComInterface.SERVED) {
      for (String letters : type.signatures()) {
        assertThat(inbound).contains("X(" + letters.replaceAll("[^idv]", "p") + ",");
      }
    }
  }
}
