package io.sparket.driver.internal.checkpoint;

import io.sparket.kernels.Amplitude;
import io.sparket.kernels.Complex;
import io.sparket.kernels.internal.engine.Embedding;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** A simulator's answers as the 64-bit words of an {@link AnswerLog}, and back. */
final class AnswerWords {
  /** The words of a complex number: its real and its imaginary part. */
  static final int COMPLEX = 2;

  /** The words of an {@link Amplitude}: its index and its value. */
  static final int AMPLITUDE = 1 + COMPLEX;

  /** The words of an {@link Embedding} before its directions. */
  static final int EMBEDDING = 2 + COMPLEX;

  private AnswerWords() {}

  /** Writes the qubits, the origin, the factor and then the directions. */
  static long[] ofEmbedding(Embedding embedding) {
    LongStream head =
        LongStream.concat(
            LongStream.of(embedding.qubits(), embedding.origin()), words(embedding.factor()));
    return LongStream.concat(head, Arrays.stream(embedding.directions())).toArray();
  }

  static Embedding toEmbedding(long[] words) {
    return new Embedding(
        words[0],
        words[1],
        Arrays.copyOfRange(words, EMBEDDING, words.length),
        complexAt(words, 2));
  }

  static long[] ofComplexes(List<Complex> values) {
    return values.stream().flatMapToLong(AnswerWords::words).toArray();
  }

  static List<Complex> toComplexes(long[] words) {
    return IntStream.range(0, words.length / COMPLEX)
        .mapToObj(i -> complexAt(words, COMPLEX * i))
        .toList();
  }

  static long[] ofAmplitudes(List<Amplitude> amplitudes) {
    return amplitudes.stream()
        .flatMapToLong(each -> LongStream.concat(LongStream.of(each.index()), words(each.value())))
        .toArray();
  }

  static List<Amplitude> toAmplitudes(long[] words) {
    return IntStream.range(0, words.length / AMPLITUDE)
        .mapToObj(i -> new Amplitude(words[AMPLITUDE * i], complexAt(words, AMPLITUDE * i + 1)))
        .toList();
  }

  private static LongStream words(Complex value) {
    return LongStream.of(Double.doubleToLongBits(value.re()), Double.doubleToLongBits(value.im()));
  }

  private static Complex complexAt(long[] words, int at) {
    return new Complex(Double.longBitsToDouble(words[at]), Double.longBitsToDouble(words[at + 1]));
  }
}
