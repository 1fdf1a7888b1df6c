//! Spark's types, as far as they decide whether two answers are the same.

/// An integer's width and a decimal's precision are left out. An `int` may
/// stand for a `bigint`, as long as the values are right.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Type {
    Integer,
    Float {
        single: bool,
    },
    Decimal {
        scale: usize,
    },
    Text,
    Binary,
    /// `open` if Spark leaves the order of its elements open.
    List {
        element: Box<Type>,
        open: bool,
    },
    Struct(Vec<(String, Type)>),
    /// The type of a column that can hold only nulls.
    Null,
    /// A type with no rule of its own, by what it holds: `dates`.
    Plain(String),
}

impl Type {
    /// Reads a name such as `array<struct<id:bigint>>`. `bag<T>` is an array
    /// in any order, and a map is a bag of keys and values.
    pub fn parse(name: &str) -> Self {
        let (head, parts) = head_and_arguments(name);
        let list =
            |element, open| Self::List { element: Box::new(element), open };
        let plain = |holds: &str| Self::Plain(holds.to_owned());
        match (head, &parts[..]) {
            ("tinyint" | "smallint" | "int" | "bigint", _) => Self::Integer,
            ("float" | "double", _) => {
                Self::Float { single: head == "float" }
            }
            ("decimal", [_, scale]) => {
                Self::Decimal { scale: scale.parse().unwrap_or(0) }
            }
            ("string" | "varchar" | "char", _) => Self::Text,
            ("boolean", _) => plain("booleans"),
            ("binary", _) => Self::Binary,
            ("date", _) => plain("dates"),
            ("timestamp", _) => plain("timestamps with a zone"),
            ("timestamp_ntz", _) => plain("timestamps without a zone"),
            ("void", _) => Self::Null,
            ("array" | "bag", [element]) => {
                list(Self::parse(element), head == "bag")
            }
            ("map", [key, value]) => {
                let entry = format!("struct<key:{key},value:{value}>");
                list(Self::parse(&entry), true)
            }
            ("struct", fields) => {
                let fields = fields.iter().filter_map(|f| f.split_once(':'));
                let fields = fields
                    .map(|(name, kind)| (name.into(), Self::parse(kind)));
                Self::Struct(fields.collect())
            }
            _ if name.starts_with("interval day") => plain("durations"),
            _ => plain(name),
        }
    }

    /// Whether a column of the type `yours` can stand for one of Spark's.
    pub(crate) fn accepts(&self, yours: &Self) -> bool {
        use Type::*;
        match (self, yours) {
            (_, Null) | (Null, _) => true,
            (Float { .. }, Float { .. } | Decimal { .. }) => true,
            (List { element: a, .. }, List { element: b, .. }) => {
                a.accepts(b)
            }
            (Struct(a), Struct(b)) => {
                a.len() == b.len()
                    && a.iter()
                        .zip(b)
                        .all(|(a, b)| a.0 == b.0 && a.1.accepts(&b.1))
            }
            _ => self == yours,
        }
    }

    /// What a column of this type holds.
    pub(crate) fn in_words(&self) -> String {
        match self {
            Self::Integer => "integers".into(),
            Self::Float { .. } => "floats".into(),
            Self::Decimal { scale, .. } => {
                format!("decimals of scale {scale}")
            }
            Self::Text => "text".into(),
            Self::Binary => "bytes".into(),
            Self::List { element, .. } => {
                format!("lists of {}", element.in_words())
            }
            Self::Struct(fields) => {
                let field = |(name, kind): &(String, Self)| {
                    format!("{name}: {}", kind.in_words())
                };
                let fields: Vec<_> = fields.iter().map(field).collect();
                format!("structs {{{}}}", fields.join(", "))
            }
            Self::Null => "nulls".into(),
            Self::Plain(holds) => holds.clone(),
        }
    }
}

/// Spark's type `name` as Polars calls it.
pub fn in_polars(name: &str) -> String {
    let (head, inner) = head_and_arguments(name);
    let plain = match (head, &inner[..]) {
        ("tinyint", _) => "Int8",
        ("smallint", _) => "Int16",
        ("int", _) => "Int32",
        ("bigint", _) => "Int64",
        ("float", _) => "Float32",
        ("double", _) => "Float64",
        ("string", _) => "String",
        ("boolean", _) => "Boolean",
        ("binary", _) => "Binary",
        ("date", _) => "Date",
        ("timestamp", _) => "Datetime in UTC",
        ("timestamp_ntz", _) => "Datetime",
        ("void", _) => "Null",
        ("decimal", _) => &format!("Decimal({})", inner.join(", ")),
        ("array", [element]) => &format!("List({})", in_polars(element)),
        ("bag", [element]) => {
            &format!("List({}) in any order", in_polars(element))
        }
        ("map", [key, value]) => {
            &in_polars(&format!("bag<struct<key:{key},value:{value}>>"))
        }
        ("struct", fields) => {
            let fields =
                fields.iter().filter_map(|field| field.split_once(':'));
            let fields = fields
                .map(|(name, kind)| format!("{name}: {}", in_polars(kind)));
            &format!("Struct({})", fields.collect::<Vec<_>>().join(", "))
        }
        _ if name.starts_with("interval day") => "Duration",
        _ => name,
    };
    plain.to_owned()
}

/// Splits `map<string,array<int>>` into `map` and `[string, array<int>]`.
pub fn head_and_arguments(name: &str) -> (&str, Vec<&str>) {
    let Some((head, rest)) = name.split_once(['<', '(']) else {
        return (name, Vec::new());
    };
    let mut depth = 0;
    let is_outer_comma = |character| {
        match character {
            '<' | '(' => depth += 1,
            '>' | ')' => depth -= 1,
            _ => {}
        }
        character == ',' && depth == 0
    };
    let inner = rest.strip_suffix(['>', ')']).unwrap_or(rest);
    (head, inner.split(is_outer_comma).collect())
}
