package dev.ivory.processor.internal.scopes;

import dev.ivory.engine.FieldType;
import dev.ivory.inspector.Layout;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/**
 * The {@link Layout} of a shared class as text, in the lines and cells of {@link StoredFormulas},
 * without its private members.
 *
 * <p>Each line after the first is a constructor. Its first cell is v if that takes a variable
 * number of arguments, and each other cell is a parameter. That is words parted by spaces: s if it
 * is only stored and else u, its type, and the name and the type of each member.
 */
final class StoredLayout {
  private StoredLayout() {}

  static String write(Layout layout, String owner) {
    StoredRows rows = new StoredRows(owner);
    for (Layout.Constructor constructor :
        layout.keeping(member -> !member.isPrivate()).constructors()) {
      rows.cell(constructor.isVariadic() ? "v" : "f");
      for (Layout.Parameter parameter : constructor.parameters()) {
        StringJoiner words =
            new StringJoiner(" ")
                .add(parameter.isOnlyStored() ? "s" : "u")
                .add(word(parameter.type()));
        parameter.members().forEach(member -> words.add(member.name()).add(word(member.type())));
        rows.cell(words.toString());
      }
      rows.endLine();
    }
    return rows.toString();
  }

  private static String word(FieldType type) {
    return type.name() + "[]".repeat(type.dimensions());
  }

  static Layout read(String text) {
    return new Layout(
        StoredRows.read(text).stream()
            .skip(1)
            .map(
                row ->
                    new Layout.Constructor(
                        row.stream()
                            .skip(1)
                            .map(cell -> parameter(List.of(cell.split(" ", -1))))
                            .toList(),
                        row.get(0).equals("v")))
            .toList());
  }

  private static Layout.Parameter parameter(List<String> words) {
    List<Layout.Member> members = new ArrayList<>();
    for (int k = 2; k < words.size(); k += 2) {
      members.add(new Layout.Member(words.get(k), type(words.get(k + 1)), false));
    }
    return new Layout.Parameter(type(words.get(1)), words.get(0).equals("s"), members);
  }

  private static FieldType type(String word) {
    String name = word.replace("[]", "");
    return FieldType.of(name, (word.length() - name.length()) / 2);
  }
}
