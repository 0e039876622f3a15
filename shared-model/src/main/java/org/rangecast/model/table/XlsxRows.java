package org.rangecast.model.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.DateUtil;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;
import org.rangecast.model.fault.InputFault;

/** One sheet of an {@code .xlsx} workbook, streamed. Numbers keep every stored digit. */
final class XlsxRows implements RawRows {
  private final ReadableWorkbook workbook;
  private final Iterator<org.dhatim.fastexcel.reader.Row> rows;
  private final List<String> notices;

  private XlsxRows(ReadableWorkbook workbook, String name, @Nullable String chosen)
      throws IOException {
    this.workbook = workbook;
    List<Sheet> sheets = workbook.getSheets().toList();
    List<String> names = sheets.stream().map(Sheet::getName).toList();
    int index = Sheets.choose(name, names, chosen, i -> filledCells(sheets.get(i)));
    notices = Sheets.notices(name, names, chosen, index);
    rows = sheets.get(index).openStream().iterator();
  }

  static RawRows open(Path path, String name, @Nullable String sheet) throws IOException {
    ReadableWorkbook workbook = null;
    try {
      workbook = new ReadableWorkbook(path.toFile(), new ReadingOptions(true, true));
      return new XlsxRows(workbook, name, sheet);
    } catch (IOException | RuntimeException e) {
      if (workbook != null) {
        workbook.close();
      }
      throw e instanceof InputFault fault ? fault : TableReader.damaged(name, e);
    }
  }

  @Override
  public @Nullable Row next() throws IOException {
    try {
      if (!rows.hasNext()) {
        return null;
      }
      var row = rows.next();
      return new Row(row.getRowNum(), row.stream().map(this::text).toArray(String[]::new));
    } catch (RuntimeException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  private String text(@Nullable Cell cell) {
    if (cell == null || cell.getValue() == null) {
      return "";
    }
    if (cell.getValue() instanceof Number number) {
      Integer format = cell.getDataFormatId();
      boolean date =
          format != null
              && DateUtil.isValidExcelDate(number.doubleValue())
              && (DateUtil.isInternalDateFormat(format)
                  || DateUtil.isADateFormat(format, cell.getDataFormatString()));
      return date
          ? Sheets.text(
              DateUtil.getLocalDateTime(number.doubleValue(), workbook.isDate1904(), true))
          : CsvOutput.number(number.doubleValue());
    }
    return cell.getValue().toString();
  }

  private static long filledCells(Sheet sheet) {
    try (Stream<org.dhatim.fastexcel.reader.Row> rows = sheet.openStream()) {
      return rows.limit(Sheets.PROBED_ROWS).mapToLong(row -> row.getPhysicalCellCount()).sum();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public List<String> notices() {
    return notices;
  }

  @Override
  public void close() throws IOException {
    workbook.close();
  }
}
