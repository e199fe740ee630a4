/** Draws curves, histograms and heat maps as SVG or PNG. It knows nothing of jobs. */
package io.sparket.driver.internal.plot;
