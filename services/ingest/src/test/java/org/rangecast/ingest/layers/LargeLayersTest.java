package org.rangecast.ingest.layers;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rangecast.model.artifact.Artifacts;
import org.rangecast.model.grid.Crs;
import org.rangecast.model.grid.Grid;
import org.rangecast.model.layers.StoredStack;
import org.rangecast.runtime.stage.Work;
import org.rangecast.stagetestkit.StageHarness;
import org.rangecast.testkit.Gdal;

class LargeLayersTest {
  private static final class Killed extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  @Test
  void anIngestThatWasKilledGoesOnWhereItStopped(@TempDir Path folder) throws IOException {
    Ingested.write(
        folder.resolve("small.tif"),
        new Grid(0, 2, 1, 1, 2, 2, Crs.WGS84),
        "a",
        new double[] {1, 2, 3, 4});
    // 17 rows of tiles, each four slabs wide; a step takes 15 rows.
    Gdal.translate(
        folder.resolve("small.tif"),
        folder.resolve("big.tif"),
        "-outsize 8192 4352 -ot Byte -a_nodata none -co COMPRESS=LZW");
    var harness = StageHarness.of(folder, "layers: {present: big.tif}");
    var slabs = new AtomicInteger();
    assertThrows(Killed.class, () -> Ingested.of(harness, work -> counting(work, slabs, 62)));

    slabs.set(0);
    var resumed = Ingested.of(harness, work -> counting(work, slabs, Integer.MAX_VALUE));
    int table = 1;
    assertEquals(2 * 4 + table, slabs.get());
    var stack = StoredStack.open(harness.artifacts(), resumed.set().present());
    assertArrayEquals(
        new double[] {1, 2, 3, 4},
        stack.at(new double[] {0, 1.99, 0, 1.99}, new double[] {2, 2, 0.01, 0.01}).column("a"));
    assertEquals(8192L * 4352, stack.summary("a").cells());
  }

  /** Counts the calls of {@link Artifacts#put}, and dies at the given one. */
  private static Work counting(Work work, AtomicInteger puts, int fatal) {
    return (Work)
        Proxy.newProxyInstance(
            Work.class.getClassLoader(),
            new Class<?>[] {Work.class},
            (proxy, method, arguments) -> {
              if (method.getName().equals("put") && puts.incrementAndGet() == fatal) {
                throw new Killed();
              }
              try {
                return method.invoke(work, arguments);
              } catch (InvocationTargetException e) {
                throw e.getCause();
              }
            });
  }
}
