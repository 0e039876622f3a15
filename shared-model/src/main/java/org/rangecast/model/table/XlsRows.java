package org.rangecast.model.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.usermodel.Sheet;
import org.jspecify.annotations.Nullable;
import org.rangecast.model.fault.InputFault;

/** One sheet of an Excel 97-2003 workbook, which has at most 65,536 rows and is read whole. */
final class XlsRows implements RawRows {
  private final Iterator<org.apache.poi.ss.usermodel.Row> rows;
  private final List<String> notices;

  private XlsRows(HSSFWorkbook workbook, String name, @Nullable String chosen) {
    List<String> names =
        IntStream.range(0, workbook.getNumberOfSheets()).mapToObj(workbook::getSheetName).toList();
    int index = Sheets.choose(name, names, chosen, i -> filledCells(workbook.getSheetAt(i)));
    notices = Sheets.notices(name, names, chosen, index);
    rows = workbook.getSheetAt(index).iterator();
  }

  static RawRows open(Path path, String name, @Nullable String sheet) throws IOException {
    try (var container = new POIFSFileSystem(path.toFile(), true)) {
      return new XlsRows(new HSSFWorkbook(container, false), name, sheet);
    } catch (EncryptedDocumentException e) {
      throw new InputFault(name, null, "The workbook has a password.", "Save it without one.");
    } catch (RuntimeException e) {
      throw e instanceof InputFault fault ? fault : TableReader.damaged(name, e);
    }
  }

  @Override
  public @Nullable Row next() {
    if (!rows.hasNext()) {
      return null;
    }
    var row = rows.next();
    return new Row(
        row.getRowNum() + 1L,
        IntStream.range(0, row.getLastCellNum())
            .mapToObj(column -> text(row.getCell(column)))
            .toArray(String[]::new));
  }

  private static String text(@Nullable Cell cell) {
    if (cell == null) {
      return "";
    }
    CellType type = cell.getCellType();
    return switch (type == CellType.FORMULA ? cell.getCachedFormulaResultType() : type) {
      case STRING -> cell.getStringCellValue();
      case BOOLEAN -> String.valueOf(cell.getBooleanCellValue());
      case NUMERIC ->
          DateUtil.isCellDateFormatted(cell)
              ? Sheets.text(cell.getLocalDateTimeCellValue())
              : CsvOutput.number(cell.getNumericCellValue());
      default -> "";
    };
  }

  private static long filledCells(Sheet sheet) {
    return StreamSupport.stream(sheet.spliterator(), false)
        .limit(Sheets.PROBED_ROWS)
        .mapToLong(row -> row.getPhysicalNumberOfCells())
        .sum();
  }

  @Override
  public List<String> notices() {
    return notices;
  }

  @Override
  public void close() {}
}
