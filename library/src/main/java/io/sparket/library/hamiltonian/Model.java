package io.sparket.library.hamiltonian;

import io.sparket.kernels.RefusalException;
import io.sparket.library.internal.text.Wording;
import java.io.Serializable;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;

/**
 * An immutable named lattice model with its parameters, written as in {@code
 * ising:sites=4x4,h=1.5,boundary=periodic}.
 *
 * <ul>
 *   <li>{@code ising}: −J ΣZZ − h ΣX − hz ΣZ
 *   <li>{@code heisenberg}: J Σ(XX + YY + delta ZZ) + h ΣZ
 *   <li>{@code hubbard}: −t Σ(a†a + h.c.) + U Σn↑n↓ − mu Σn, with {@code electrons} and {@code
 *       spin}
 * </ul>
 *
 * <p>All take {@code sites}, {@code boundary}, {@code disorder} and {@code seed}.
 *
 * <p>{@code heisenberg} is <b>not</b> the operator of {@link
 * io.sparket.library.generator.SpinChain#heisenberg(double, double)}, which has the opposite signs
 * of J and h, and delta fixed at ½.
 */
public final class Model implements Serializable {
  private static final long serialVersionUID = 1;

  private final ModelFamily family;
  private final EnumMap<ModelParameter, String> given;

  private Model(ModelFamily family, EnumMap<ModelParameter, String> given) {
    this.family = family;
    this.given = given;
  }

  /** Returns the names of the models. */
  public static List<String> names() {
    return Arrays.stream(ModelFamily.values()).map(ModelFamily::toString).toList();
  }

  /**
   * Reads a model's name, with any of its parameters after a colon. Names ignore case.
   *
   * @throws RefusalException if a name or a value is wrong
   */
  public static Model parse(String text) {
    String[] parts = text.split(":", 2);
    String name = parts[0].strip().toLowerCase(Locale.ROOT);
    if (!names().contains(name)) {
      throw new RefusalException(
          "there is no model " + Wording.quote(name) + ". " + Wording.choices(name, names()));
    }
    Model model =
        new Model(
            ModelFamily.valueOf(name.toUpperCase(Locale.ROOT)),
            new EnumMap<>(ModelParameter.class));
    if (parts.length == 1 || parts[1].isBlank()) {
      return model;
    }
    for (String setting : parts[1].split(",", -1)) {
      String[] sides = setting.split("=", 2);
      if (sides.length < 2) {
        throw model.family.refusal(
            Wording.quote(setting)
                + " is not NAME=VALUE; write settings as in sites=8,disorder=0.5");
      }
      if (model.given.containsKey(model.parameter(sides[0]))) {
        throw model.family.refusal(sides[0].strip() + " is set twice; keep one value");
      }
      model = model.with(sides[0], sides[1]);
    }
    return model;
  }

  /**
   * Returns this model with one parameter set or changed.
   *
   * @throws RefusalException if the model has no such parameter, or the value does not suit it
   */
  public Model with(String parameter, String value) {
    ModelParameter known = parameter(parameter);
    String plain = value.strip().toLowerCase(Locale.ROOT);
    if (!known.accepts(plain)) {
      throw family.refusal(known + " must be " + known.form() + ", but is " + Wording.quote(value));
    }
    EnumMap<ModelParameter, String> changed = new EnumMap<>(given);
    changed.put(known, plain);
    return new Model(family, changed);
  }

  /** Returns the names of all the parameters that this model takes. */
  public List<String> parameters() {
    return family.parameters().stream().map(ModelParameter::toString).toList();
  }

  /**
   * Builds the operator, with its terms in commuting layers. The same parameters give the same one.
   *
   * @throws RefusalException if {@code sites} is missing, or the parameters do not fit together
   */
  public Hamiltonian hamiltonian() {
    return new ModelBuilder(family, given).build();
  }

  private ModelParameter parameter(String written) {
    String name = written.strip();
    for (ModelParameter parameter : family.parameters()) {
      if (parameter.toString().equalsIgnoreCase(name)) {
        return parameter;
      }
    }
    throw family.refusal(
        "there is no parameter "
            + Wording.quote(name)
            + ". "
            + Wording.choices(name, parameters()));
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Model model && family == model.family && given.equals(model.given);
  }

  @Override
  public int hashCode() {
    return toString().hashCode();
  }

  /** Returns the form that {@link #parse} reads, with the parameters that were set. */
  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(",", family + ":", "").setEmptyValue(family.toString());
    given.forEach((parameter, value) -> text.add(parameter + "=" + value));
    return text.toString();
  }
}
