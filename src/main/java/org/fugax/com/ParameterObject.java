package org.fugax.com;

import java.util.List;
import java.util.Optional;
import org.fugax.capeopen.CapeError;
import org.fugax.capeopen.UnitParameter;

/** ICapeParameter. It is its own specification, since hosts look for that in either place. */
final class ParameterObject extends ComObject {
  private final UnitParameter parameter;

  ParameterObject(UnitParameter parameter) {
    super(
        parameter,
        List.of(
            ComInterface.PARAMETER,
            ComInterface.SPECIFICATION,
            parameter.measure().isPresent()
                ? ComInterface.REAL_SPECIFICATION
                : ComInterface.OPTION_SPECIFICATION));
    this.parameter = parameter;
  }

  @Override
  void answer(Call call) {
    switch (call.owner) {
      case REAL_SPECIFICATION -> real(call, parameter.measure().orElseThrow());
      case OPTION_SPECIFICATION -> option(call);
      default -> common(call);
    }
  }

  private void common(Call call) {
    Optional<UnitParameter.Measure> measure = parameter.measure();
    int mode = parameter.isOutput() ? CapeCode.CAPE_OUTPUT : CapeCode.CAPE_INPUT;
    switch (call.isSetter() ? "put_" + call.member.name() : call.member.name()) {
      case "Specification" -> call.answer(this);
      case "value" -> {
        // Hosts cast a real parameter's value unchecked, or take an empty one for 0.
        if (parameter.value() instanceof Double number) {
          VariantWriter.number(call.output(0), number);
        } else {
          call.answerScalar(parameter.value());
        }
      }
      case "put_value" -> parameter.set(given(call));
      // No value that is not allowed is ever taken.
      case "ValStatus" -> call.answer(CapeCode.CAPE_VALID);
      case "Validate" -> call.answerVerdict(Optional.empty());
      case "Mode" -> call.answer(mode);
      case "put_Mode" -> {
        if (call.integer(0) != mode) {
          throw CapeError.INVALID_ARGUMENT.because(
              "The mode of "
                  + name()
                  + " is fixed. Choose what is given with the two specifications.");
        }
      }
      case "Reset" -> parameter.reset();
      case "Type" -> call.answer(measure.isPresent() ? CapeCode.CAPE_REAL : CapeCode.CAPE_OPTION);
      case "Dimensionality" ->
          call.answer(measure.orElse(UnitParameter.Measure.FRACTION).dimensionality());
      default -> throw absent(call);
    }
  }

  private Object given(Call call) {
    Object value = call.scalar(0);
    if (parameter.measure().isPresent() && !(value instanceof Double)) {
      throw CapeError.INVALID_ARGUMENT.because(name() + " takes a number in SI units, not text.");
    }
    return value;
  }

  private void real(Call call, UnitParameter.Measure measure) {
    switch (call.member.name()) {
      case "DefaultValue" -> call.answer((double) (Double) parameter.defaultValue());
      case "LowerBound" -> call.answer(measure.lowest());
      case "UpperBound" -> call.answer(measure.highest());
      case "Validate" -> call.answerVerdict(parameter.objection(call.number(0)));
      default -> throw absent(call);
    }
  }

  private void option(Call call) {
    switch (call.member.name()) {
      case "DefaultValue" -> call.answer(parameter.defaultValue().toString());
      case "OptionList" -> call.answer(parameter.options());
      case "RestrictedToList" -> call.answer(true);
      case "Validate" -> call.answerVerdict(parameter.objection(call.string(0)));
      default -> throw absent(call);
    }
  }
}
