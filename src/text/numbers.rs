//! Whole numbers as a reader expects them.

/// A whole number with a comma between each three digits.
pub fn group_thousands(whole: impl ToString) -> String {
    let digits = whole.to_string();
    let mut grouped = String::new();
    for (index, digit) in digits.chars().enumerate() {
        if index > 0 && (digits.len() - index).is_multiple_of(3) {
            grouped.push(',');
        }
        grouped.push(digit);
    }
    grouped
}
