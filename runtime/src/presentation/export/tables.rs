//! Writing CSV files.

use crate::number::Number;

/// A CSV file with a header.
pub(super) fn csv_file(
    header: Vec<String>,
    rows: impl IntoIterator<Item = Vec<String>>,
) -> Vec<u8> {
    [header]
        .into_iter()
        .chain(rows)
        .flat_map(|row| csv_row(&row))
        .collect()
}

/// A CSV file of columns of numbers.
pub(super) fn csv_columns(columns: &[(String, Vec<f64>)]) -> Vec<u8> {
    let row = |row: usize| {
        columns
            .iter()
            .map(|(_, values)| csv_number(values[row]))
            .collect()
    };
    csv_file(
        columns.iter().map(|(name, _)| csv_text(name)).collect(),
        (0..columns[0].1.len()).map(row),
    )
}

pub(super) fn csv_row(cells: &[String]) -> Vec<u8> {
    let mut writer = csv::WriterBuilder::new()
        .buffer_capacity(512)
        .from_writer(Vec::new());
    writer.write_record(cells).expect("writing to memory");
    writer.into_inner().expect("writing to memory")
}

pub(super) fn csv_number(value: f64) -> String {
    if value.is_finite() {
        Number(value).to_string()
    } else {
        String::new()
    }
}

/// Text for a cell. It is marked as text if it starts like a formula, which a spreadsheet would
/// otherwise run.
pub(super) fn csv_text(text: &str) -> String {
    let text = text.replace(char::is_control, " ");
    if text.starts_with(['=', '+', '-', '@']) {
        format!("'{text}")
    } else {
        text
    }
}
