package org.rangecast.model.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.commons.io.input.ProxyInputStream;
import org.jspecify.annotations.Nullable;
import org.rangecast.model.fault.InputFault;

/** Finds the table in a zip file: a workbook, a Darwin Core Archive, or one text file. */
final class ZippedTable {
  private ZippedTable() {}

  static RawRows open(Path path, String name, TableOptions options) throws IOException {
    var zip = new ZipFile(path.toFile(), StandardCharsets.ISO_8859_1);
    try {
      long size = Files.size(path);
      List<String> entries = entriesOf(zip);
      if (entries.contains("xl/workbook.xml")) {
        checkExpansion(zip, name, size);
        zip.close();
        return XlsxRows.open(path, name, options.sheet());
      } else if (entries.contains("content.xml") && entries.contains("mimetype")) {
        throw new InputFault(
            name, null, "It is an OpenDocument file.", "Save it as CSV or as an Excel workbook.");
      }
      String meta =
          entries.stream().filter(e -> e.matches("(.*/)?meta\\.xml")).findFirst().orElse(null);
      if (meta != null && options.sheet() == null) {
        List<ArchiveTable> tables;
        try (InputStream in =
            TableLimits.expanding(zip.getInputStream(zip.getEntry(meta)), name, size)) {
          tables = ArchiveTable.describedBy(in, name);
        }
        String folder = meta.substring(0, meta.lastIndexOf('/') + 1);
        ArchiveTable own = tables.get(0);
        RawRows rows = own.rows(content(zip, folder + own.location(), name, size), name);
        if (tables.size() == 1) {
          return rows;
        }
        ArchiveTable core = tables.get(1);
        return new JoinedRows(
            rows, core.rows(content(zip, folder + core.location(), name, size), name), name);
      }
      String table = tableAmong(entries, options.sheet(), name);
      return TableReader.text(content(zip, table, name, size), name, options);
    } catch (IOException | RuntimeException e) {
      zip.close();
      throw e;
    }
  }

  private static List<String> entriesOf(ZipFile zip) {
    return zip.stream()
        .filter(entry -> !entry.isDirectory())
        .map(ZipEntry::getName)
        .filter(entry -> !entry.startsWith("__MACOSX/") && !entry.matches("(.*/)?\\.[^/]*"))
        .toList();
  }

  private static String tableAmong(List<String> entries, @Nullable String chosen, String name) {
    List<String> tables =
        entries.stream()
            .filter(entry -> chosen == null ? isTable(entry) : ("/" + entry).endsWith("/" + chosen))
            .toList();
    if (tables.size() != 1) {
      throw new InputFault(
          name,
          null,
          "The archive does not hold exactly one text table. Its files are: "
              + ColumnNames.list(entries)
              + ".",
          "Unpack it, or name the table as the file's sheet.");
    }
    return tables.get(0);
  }

  private static boolean isTable(String entry) {
    String base = entry.substring(entry.lastIndexOf('/') + 1).toLowerCase(Locale.ROOT);
    return base.matches(".*\\.(csv|tsv|tab|txt)")
        && !base.matches("(readme|licen[cs]e|rights|citations?)\\..*");
  }

  /** An entry's content. Closing it closes the archive. */
  private static InputStream content(ZipFile zip, String entryName, String name, long size)
      throws IOException {
    ZipEntry entry = zip.getEntry(entryName);
    if (entry == null) {
      throw new IOException("the archive lacks " + entryName);
    }
    TableLimits.checkSize(name, size, entry.getSize());
    return new ProxyInputStream(TableLimits.expanding(zip.getInputStream(entry), name, size)) {
      @Override
      public void close() throws IOException {
        zip.close();
      }
    };
  }

  /** The workbook's parser unpacks by itself, so the parts are measured here first. */
  private static void checkExpansion(ZipFile zip, String name, long size) throws IOException {
    long total = 0;
    for (ZipEntry entry : zip.stream().toList()) {
      total += entry.getSize();
      TableLimits.checkSize(name, size, total);
      try (InputStream in = zip.getInputStream(entry)) {
        in.skipNBytes(entry.getSize());
        if (in.read() >= 0) {
          throw new IOException(entry.getName() + " is larger than the workbook says");
        }
      }
    }
  }
}
