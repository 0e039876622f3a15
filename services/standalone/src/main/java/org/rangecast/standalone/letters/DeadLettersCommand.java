package org.rangecast.standalone.letters;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.apache.kafka.common.KafkaException;
import org.jspecify.annotations.Nullable;
import org.rangecast.model.fault.InputFault;
import org.rangecast.runtime.events.DeadLetter;
import org.rangecast.standalone.terminal.ExitStatus;
import org.rangecast.standalone.terminal.Failure;
import org.rangecast.standalone.terminal.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Lists and replays the events that services could not handle. */
@Command(
    name = "dead-letters",
    description =
        "List the events that services could not handle, or send some again. Kafka's settings are read from KAFKA_* variables, as the services read them.")
public final class DeadLettersCommand implements Callable<Integer> {
  private static final int SHOWN_DIGITS = 12;

  @Option(
      names = "--kafka",
      paramLabel = "HOST:PORT",
      description = "The broker (default: KAFKA_BOOTSTRAP_SERVERS).")
  private @Nullable String kafka;

  @Option(
      names = "--replay",
      arity = "1..*",
      paramLabel = "ID",
      description = "Send these letters' events to their topics again.")
  private List<String> replay = new ArrayList<>();

  @Override
  public Integer call() {
    var topic = new DeadLetterTopic(connection());
    try {
      Map<String, DeadLetter> letters = topic.letters();
      if (replay.isEmpty()) {
        letters.forEach(DeadLettersCommand::print);
        System.err.println(letters.size() + " dead letters");
      }
      for (DeadLetter letter : replay.stream().map(id -> find(id, letters)).toList()) {
        topic.send(letter.event());
        System.out.println(
            Terminal.printable(
                "Sent to " + letter.event().topic() + " again: " + letter.event().key()));
      }
      return ExitStatus.DONE;
    } catch (KafkaException e) {
      throw new Failure(
          "Kafka could not be read: " + e.getMessage() + ". Check its address and settings.", e);
    }
  }

  private static void print(String id, DeadLetter letter) {
    List<String> cells =
        List.of(
            id.substring(0, Math.min(id.length(), SHOWN_DIGITS)),
            letter.service(),
            letter.event().topic(),
            letter.event().key(),
            letter.reason());
    System.out.println(String.join("\t", cells.stream().map(Terminal::printable).toList()));
  }

  private static DeadLetter find(String id, Map<String, DeadLetter> letters) {
    List<DeadLetter> found =
        letters.entrySet().stream()
            .filter(letter -> letter.getKey().startsWith(id))
            .map(Map.Entry::getValue)
            .toList();
    if (found.size() != 1) {
      throw new InputFault(
          null,
          "--replay",
          found.size() + " dead letters have the id '" + id + "'.",
          "Give an id from the list.");
    }
    if (found.get(0).truncated()) {
      throw new InputFault(
          null,
          "--replay",
          "The letter '" + id + "' was too large to be kept whole.",
          "Have its producer send it again.");
    }
    return found.get(0);
  }

  private Map<String, Object> connection() {
    var settings = new HashMap<String, Object>();
    System.getenv()
        .forEach(
            (name, value) -> {
              if (name.startsWith("KAFKA_")) {
                settings.put(
                    name.substring("KAFKA_".length()).toLowerCase(Locale.ROOT).replace('_', '.'),
                    value);
              }
            });
    if (kafka != null) {
      settings.put("bootstrap.servers", kafka);
    }
    if (!settings.containsKey("bootstrap.servers")) {
      throw new InputFault(
          "No broker is named.", "Give --kafka HOST:PORT, or set KAFKA_BOOTSTRAP_SERVERS.");
    }
    return settings;
  }
}
