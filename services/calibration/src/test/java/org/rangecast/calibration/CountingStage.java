package org.rangecast.calibration;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import org.rangecast.model.event.ModelsSelected;
import org.rangecast.model.event.SamplesPrepared;
import org.rangecast.model.event.StageName;
import org.rangecast.runtime.stage.Stage;
import org.rangecast.runtime.stage.TaskKind;
import org.rangecast.runtime.stage.Work;

/** The calibration stage, noting each task that is really run. */
final class CountingStage implements Stage<SamplesPrepared, ModelsSelected> {
  private final CalibrationStage stage = new CalibrationStage();
  private final List<String> run = new ArrayList<>();

  /** The names of the tasks run since this was last called. */
  List<String> takeTasks() {
    List<String> names = List.copyOf(run);
    run.clear();
    return names;
  }

  @Override
  public StageName name() {
    return stage.name();
  }

  @Override
  public Class<SamplesPrepared> input() {
    return stage.input();
  }

  @Override
  public List<TaskKind<?, ?>> tasks() {
    return stage.tasks().stream().<TaskKind<?, ?>>map(this::counted).toList();
  }

  @Override
  public ModelsSelected handle(SamplesPrepared event, Work work) {
    Object counting =
        Proxy.newProxyInstance(
            Work.class.getClassLoader(),
            new Class<?>[] {Work.class},
            (proxy, method, arguments) -> {
              if (method.getName().equals("fanOut")) {
                arguments[0] = counted((TaskKind<?, ?>) arguments[0]);
              }
              try {
                return method.invoke(work, arguments);
              } catch (InvocationTargetException e) {
                throw e.getCause();
              }
            });
    return stage.handle(event, (Work) counting);
  }

  private <T, R> TaskKind<T, R> counted(TaskKind<T, R> kind) {
    return new TaskKind<>(
        kind.step(),
        kind.task(),
        (task, workspace) -> {
          run.add(kind.step().name());
          return kind.run().apply(task, workspace);
        });
  }
}
