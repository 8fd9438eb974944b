package sapwalk.runs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Java ignores a compile command for a method that does not exist, so a stale name would only lose speed. */
class JvmOptionsTest {
    @Test
    void everyMethodThatTheOptionsNameExists() throws IOException, ClassNotFoundException {
        List<String> methods = Files.readAllLines(Path.of("jvm.options")).stream()
                .filter(line -> line.startsWith("-XX:CompileCommand=") && line.contains(","))
                .map(line -> line.split(",", -1)[1])
                .toList();

        assertThat(methods).isNotEmpty();
        for (String method : methods) {
            String[] classAndName = method.split("::", -1);
            if (classAndName[0].endsWith(".*")) {
                String folder = classAndName[0].replace('.', '/').replace("*", "");
                assertThat(Path.of("src/main/java", folder)).as(method).isDirectory();
                continue;
            }
            assertThat(Class.forName(classAndName[0]).getDeclaredMethods())
                    .as(method)
                    .extracting(Method::getName)
                    .anyMatch(name -> name.matches(classAndName[1].replace("*", ".*")));
        }
    }
}
