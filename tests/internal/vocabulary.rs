//! The vocabulary of grammar files must stay small, and the reference must describe all of it.

use std::collections::BTreeSet;

use serde::de::value::{Error, StrDeserializer};
use serde::de::{self, DeserializeOwned, DeserializeSeed, Deserializer, Visitor};

use crate::language::grammar::annotation;
use crate::language::grammar::names::{LanguageNames, RuleNames};

const MOST_FIELDS: usize = 90;
const REFERENCE: &str = include_str!("../../docs/grammars.md");
const NAMES_REFERENCE: &str = include_str!("../../docs/name-annotations.md");

/// Each field, with the name of its struct.
type Fields = BTreeSet<(&'static str, &'static str)>;

fn fields_without_names() -> Fields {
    let each = [
        fields_in::<annotation::LanguageFields>(),
        fields_in::<annotation::PresetFields>(),
        fields_in::<annotation::PresetNames>(),
        fields_in::<annotation::PlaceFields>(),
        fields_in::<annotation::ShapeFields>(),
        fields_in::<annotation::IdentityFields>(),
        fields_in::<annotation::OrderFields>(),
        fields_in::<annotation::TextFields>(),
    ];
    each.into_iter().flatten().collect()
}

fn fields_for_names() -> Fields {
    &fields_in::<LanguageNames>() | &fields_in::<RuleNames>()
}

#[test]
fn the_format_has_few_fields() {
    let all = &fields_without_names() | &fields_for_names();
    let top_level = [annotation::header_fields(), annotation::rule_fields()].concat();
    assert!(top_level.iter().all(|field| all.iter().any(|(_, counted)| counted == field)), "a struct is not counted");
    println!("{} fields, {} of them for names and context", all.len(), fields_for_names().len());
    assert!(all.len() <= MOST_FIELDS, "{} fields: {all:?}", all.len());
}

#[test]
fn the_reference_has_each_field_and_no_other() {
    let current = REFERENCE.split("\n## Handlers").next().unwrap();
    let mut listed = BTreeSet::new();
    for section in current.split("\n#").filter(|it| !it.contains("# Names and context") && !it.contains("# Contexts")) {
        for table in section.split("\n\n").filter(|it| it.starts_with("| Field |")) {
            listed.extend(table.lines().filter_map(|row| row.strip_prefix("| `")?.split([':', '`']).next()));
        }
    }
    assert_eq!(listed, fields_without_names().into_iter().map(|(_, field)| field).collect());
    let is_described = |field: &str| {
        let spellings = [format!("`{field}`"), format!("`{field}:")];
        spellings.iter().any(|it| current.contains(it) || NAMES_REFERENCE.contains(it))
    };
    let missing: Vec<_> = fields_for_names().into_iter().filter(|(_, field)| !is_described(field)).collect();
    assert_eq!(missing, []);
}

/// Makes up many values of `T`, and notes the fields that serde asks for on the way.
fn fields_in<T: DeserializeOwned>() -> Fields {
    let mut explorer = Explorer { fields: Fields::new(), random: fastrand::Rng::with_seed(1), variant: "" };
    for _ in 0..2000 {
        T::deserialize(&mut explorer).unwrap();
    }
    explorer.fields
}

struct Explorer {
    fields: Fields,
    random: fastrand::Rng,
    /// The one that was chosen last.
    variant: &'static str,
}

/// So many more items of a list, a map or a struct.
struct Items<'a>(&'a mut Explorer, usize);

macro_rules! answer {
    ($($method:ident => $visit:ident($($value:expr)?),)*) => {$(
        fn $method<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
            visitor.$visit($($value)?)
        }
    )*};
}

impl<'de> Deserializer<'de> for &mut Explorer {
    type Error = Error;

    answer! {
        deserialize_any => visit_u8(1),
        deserialize_bool => visit_bool(true),
        deserialize_char => visit_char('a'),
        deserialize_string => visit_str("a"),
    }

    fn deserialize_option<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
        if self.random.bool() { visitor.visit_some(self) } else { visitor.visit_none() }
    }

    fn deserialize_seq<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
        let length = self.random.usize(0..2);
        visitor.visit_seq(Items(self, length))
    }

    fn deserialize_map<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
        visitor.visit_map(Items(self, 1))
    }

    fn deserialize_tuple<V: Visitor<'de>>(self, length: usize, visitor: V) -> Result<V::Value, Error> {
        visitor.visit_seq(Items(self, length))
    }

    fn deserialize_newtype_struct<V: Visitor<'de>>(self, _: &str, visitor: V) -> Result<V::Value, Error> {
        visitor.visit_newtype_struct(self)
    }

    fn deserialize_struct<V: Visitor<'de>>(
        self,
        name: &'static str,
        fields: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value, Error> {
        self.fields.extend(fields.iter().map(|field| (name, *field)));
        visitor.visit_seq(Items(self, fields.len()))
    }

    fn deserialize_enum<V: Visitor<'de>>(
        self,
        _: &str,
        variants: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value, Error> {
        self.variant = variants[self.random.usize(0..variants.len())];
        visitor.visit_enum(self)
    }

    serde::forward_to_deserialize_any! {
        i8 i16 i32 i64 u8 u16 u32 u64 f32 f64 str bytes byte_buf unit unit_struct tuple_struct identifier ignored_any
    }
}

impl<'de> de::SeqAccess<'de> for Items<'_> {
    type Error = Error;

    fn next_element_seed<S: DeserializeSeed<'de>>(&mut self, seed: S) -> Result<Option<S::Value>, Error> {
        let Some(left) = self.1.checked_sub(1) else { return Ok(None) };
        self.1 = left;
        seed.deserialize(&mut *self.0).map(Some)
    }
}

impl<'de> de::MapAccess<'de> for Items<'_> {
    type Error = Error;

    fn next_key_seed<S: DeserializeSeed<'de>>(&mut self, seed: S) -> Result<Option<S::Value>, Error> {
        de::SeqAccess::next_element_seed(self, seed)
    }

    fn next_value_seed<S: DeserializeSeed<'de>>(&mut self, seed: S) -> Result<S::Value, Error> {
        seed.deserialize(&mut *self.0)
    }
}

impl<'de> de::EnumAccess<'de> for &mut Explorer {
    type Error = Error;
    type Variant = Self;

    fn variant_seed<S: DeserializeSeed<'de>>(self, seed: S) -> Result<(S::Value, Self), Error> {
        Ok((seed.deserialize(StrDeserializer::<Error>::new(self.variant))?, self))
    }
}

impl<'de> de::VariantAccess<'de> for &mut Explorer {
    type Error = Error;

    fn unit_variant(self) -> Result<(), Error> {
        Ok(())
    }

    fn newtype_variant_seed<S: DeserializeSeed<'de>>(self, seed: S) -> Result<S::Value, Error> {
        seed.deserialize(self)
    }

    fn tuple_variant<V: Visitor<'de>>(self, length: usize, visitor: V) -> Result<V::Value, Error> {
        self.deserialize_tuple(length, visitor)
    }

    fn struct_variant<V: Visitor<'de>>(self, fields: &'static [&'static str], visitor: V) -> Result<V::Value, Error> {
        let name = self.variant;
        self.deserialize_struct(name, fields, visitor)
    }
}
