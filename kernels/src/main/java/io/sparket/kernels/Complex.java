package io.sparket.kernels;

import java.io.Serializable;

/**
 * A complex number.
 *
 * @param re the real part
 * @param im the imaginary part
 */
public record Complex(double re, double im) implements Serializable {
  /** The number 0. */
  public static final Complex ZERO = new Complex(0, 0);

  /** The number 1. */
  public static final Complex ONE = new Complex(1, 0);

  /** The imaginary unit. */
  public static final Complex I = new Complex(0, 1);

  /** Returns e^(i·angle). */
  public static Complex phase(double angle) {
    return new Complex(Math.cos(angle), Math.sin(angle));
  }

  /** Returns the sum. */
  public Complex plus(Complex other) {
    return new Complex(re + other.re, im + other.im);
  }

  /** Returns the difference. */
  public Complex minus(Complex other) {
    return new Complex(re - other.re, im - other.im);
  }

  /** Returns the product. */
  public Complex times(Complex other) {
    return new Complex(re * other.re - im * other.im, re * other.im + im * other.re);
  }

  /** Returns the product with a real number. */
  public Complex times(double factor) {
    return new Complex(re * factor, im * factor);
  }

  /** Returns the complex conjugate. */
  public Complex conjugate() {
    return new Complex(re, 0 - im);
  }

  /** Returns the modulus. */
  public double abs() {
    return Math.sqrt(absSquared());
  }

  /** Returns the squared modulus: an amplitude's probability. */
  public double absSquared() {
    return re * re + im * im;
  }

  /** Returns the angle, from −π to π. */
  public double arg() {
    return Math.atan2(im, re);
  }
}
