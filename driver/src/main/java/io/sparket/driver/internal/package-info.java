/** The driver's own code, which is no part of the API. Each subpackage says what it is for. */
package io.sparket.driver.internal;
