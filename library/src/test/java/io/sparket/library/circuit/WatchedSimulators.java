package io.sparket.library.circuit;

import io.sparket.kernels.Simulator;
import java.lang.reflect.Proxy;
import java.util.Optional;

/** Makes real simulators that count their copies, and have room for only so many. */
final class WatchedSimulators {
  private final int room;
  int open;
  int mostOpen;

  WatchedSimulators(int room) {
    this.room = room;
  }

  Simulator create() {
    return watch(Runs.simulator());
  }

  private Simulator watch(Simulator real) {
    mostOpen = Math.max(mostOpen, ++open);
    return (Simulator)
        Proxy.newProxyInstance(
            Simulator.class.getClassLoader(),
            new Class<?>[] {Simulator.class},
            (proxy, method, arguments) -> {
              if (method.getName().equals("fork")) {
                return open < room ? real.fork().map(this::watch) : Optional.empty();
              }
              open -= method.getName().equals("close") ? 1 : 0;
              return method.invoke(real, arguments);
            });
  }
}
