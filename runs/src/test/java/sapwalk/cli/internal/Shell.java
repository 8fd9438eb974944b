package sapwalk.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.core.Logger;
import org.apache.logging.log4j.core.appender.WriterAppender;
import sapwalk.runs.Folders;

/** Gives commands in this process, and keeps what they print. */
final class Shell {
    private static final Path ROOT = Folders.PARAMS.getParent();

    private final Path here;
    private StringWriter out = new StringWriter();
    private StringWriter err = new StringWriter();
    private String log = "";

    Shell(Path here) {
        this.here = here;
    }

    private static List<String> split(String line) {
        return List.of(line.strip().split(" +"));
    }

    /** HERE is the test's folder, and ROOT the project's. */
    private int status(List<String> line) {
        out = new StringWriter();
        err = new StringWriter();
        String[] words = line.stream()
                .map(word -> word.replace("HERE", here.toString()).replace("ROOT", ROOT.toString()))
                .toArray(String[]::new);
        StringWriter logged = new StringWriter();
        Logger root = (Logger) LogManager.getRootLogger();
        WriterAppender appender =
                WriterAppender.newBuilder().setName("shell").setTarget(logged).build();
        appender.start();
        root.addAppender(appender);
        try {
            return Main.execute(new PrintWriter(out), new PrintWriter(err), words);
        } finally {
            root.removeAppender(appender);
            log = logged.toString();
        }
    }

    /** Returns all that the command said. */
    String succeed(String line) {
        return succeed(split(line));
    }

    String succeed(List<String> line) {
        assertThat(status(line)).as(line + "\n" + err).isZero();
        return log + err + out;
    }

    /** Returns the message with which the command was refused. */
    String refuse(String line) {
        assertThat(status(split(line))).as(line + "\n" + err).isEqualTo(2);
        assertThat(err.toString()).doesNotContain("\tat ");
        return err.toString();
    }

    /** Returns the message with which the command ended at a failure that is not the input's fault. */
    String fail(String line) {
        assertThat(status(split(line))).as(line + "\n" + err).isEqualTo(1);
        return err.toString();
    }

    String out() {
        return out.toString();
    }
}
