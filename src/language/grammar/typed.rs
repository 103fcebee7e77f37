//! Fills the structs of the vocabulary from a [`Value`], and looks up the rules that it names on the way.
//!
//! A struct needs only `derive(Deserialize)`. Wherever it has a `Path` or a `RuleId`, the author writes a string.

use std::cell::Cell;

use ron::extensions::Extensions;
use serde::de::value::{MapDeserializer, SeqDeserializer};
use serde::de::{self, DeserializeOwned, DeserializeSeed, Deserializer, Error as _, IntoDeserializer, Visitor};

use super::mistake::{Mistake, MistakeAt};
use super::value::Value;

/// Reads RON without the `Some(…)` and doubled parentheses that plain RON asks for.
pub fn from_ron<T: DeserializeOwned>(text: &str) -> Result<T, ron::error::SpannedError> {
    let extensions = Extensions::IMPLICIT_SOME | Extensions::UNWRAP_VARIANT_NEWTYPES;
    ron::Options::default().with_default_extension(extensions).from_str(text)
}

/// Given the name of a newtype and the string that is written for it, gives what that stands for.
pub type Lookup<'a> = &'a dyn Fn(&str, &str) -> Result<Value, Mistake>;

type Read<T> = Result<T, MistakeAt>;

/// The names of a struct's fields, as an author writes them.
pub fn field_names<T: DeserializeOwned>() -> &'static [&'static str] {
    let names = Cell::new(&[][..]);
    let _ = T::deserialize(Typed { value: &Value::default(), lookup: None, own_fields: Some(&names) });
    names.get()
}

impl Value {
    pub fn typed<T: DeserializeOwned>(&self) -> Read<T> {
        T::deserialize(Typed { value: self, lookup: None, own_fields: None })
    }

    /// Reads the fields that `T` has. An annotation is made of several such parts.
    pub fn part<T: DeserializeOwned>(&self, lookup: Option<Lookup<'_>>) -> Read<T> {
        T::deserialize(Typed { value: self, lookup, own_fields: Some(&Cell::default()) })
    }

    pub fn refuse_others(&self, known: &[&'static str]) -> Read<()> {
        let other = self.items.iter().find(|item| !known.contains(&item.label.as_str()));
        other.map_or(Ok(()), |item| match item.label.is_empty() {
            true => Err(item.blame(Mistake::Fields("write each field as `name: value`"))),
            false => Err(item.blame(Mistake::not_known(&item.label, known))),
        })
    }
}

impl de::Error for MistakeAt {
    fn custom<T: std::fmt::Display>(message: T) -> Self {
        MistakeAt { line: 0, mistake: Mistake::BadValue(message.to_string()) }
    }

    fn unknown_variant(found: &str, known: &'static [&'static str]) -> Self {
        MistakeAt { line: 0, mistake: Mistake::not_known(found, known) }
    }
}

#[derive(Clone, Copy)]
struct Typed<'a> {
    value: &'a Value,
    lookup: Option<Lookup<'a>>,
    /// If set, the struct takes only its own fields, and leaves their names here.
    own_fields: Option<&'a Cell<&'static [&'static str]>>,
}

impl<'a> Typed<'a> {
    fn of(self, value: &'a Value) -> Self {
        Typed { value, own_fields: None, ..self }
    }

    /// serde's own errors have no line.
    fn placed<T>(self, result: Read<T>) -> Read<T> {
        result.map_err(|error| if error.line == 0 { self.value.blame(error.mistake) } else { error })
    }

    fn scalar<'de, V: Visitor<'de>>(self, visitor: V) -> Read<V::Value> {
        let word = self.value.word.as_str();
        // Setting up ron's reader takes longer than reading most values.
        if let Some(plain) =
            word.strip_prefix('"').and_then(|rest| rest.strip_suffix('"').filter(|it| !it.contains('\\')))
        {
            visitor.visit_str(plain)
        } else if let Ok(number) = word.parse() {
            visitor.visit_u64(number)
        } else if let Ok(flag) = word.parse() {
            visitor.visit_bool(flag)
        } else if word.starts_with(char::is_uppercase) {
            Err(MistakeAt::invalid_type(de::Unexpected::Other(word), &visitor))
        } else {
            let scalar: ron::Value = from_ron(word).map_err(|error| MistakeAt::custom(error.code))?;
            scalar.deserialize_any(visitor).map_err(MistakeAt::custom)
        }
    }
}

impl<'de> Deserializer<'de> for Typed<'_> {
    type Error = MistakeAt;

    fn deserialize_any<V: Visitor<'de>>(self, visitor: V) -> Read<V::Value> {
        let items = self.value.items.iter().map(|item| self.of(item));
        self.placed(match self.value.brackets {
            "" => self.scalar(visitor),
            "{}" => {
                let key = |item: &Value| Value { line: item.line, word: item.label.clone(), ..Value::default() };
                let keys: Vec<Value> = self.value.items.iter().map(key).collect();
                MapDeserializer::new(keys.iter().map(|key| self.of(key)).zip(items)).deserialize_any(visitor)
            }
            _ => SeqDeserializer::new(items).deserialize_any(visitor),
        })
    }

    fn deserialize_struct<V: Visitor<'de>>(self, _: &str, known: &'static [&str], visitor: V) -> Read<V::Value> {
        match self.own_fields {
            Some(names) => names.set(known),
            None if self.value.brackets == "()" => self.value.refuse_others(known)?,
            None => return Err(self.value.blame(Mistake::Fields("write fields in parentheses: `(name: value, …)`"))),
        }
        let given = self.value.items.iter().filter(|item| item.word != "None" && known.contains(&item.label.as_str()));
        self.placed(visitor.visit_map(MapDeserializer::new(given.map(|item| (item.label.as_str(), self.of(item))))))
    }

    fn deserialize_option<V: Visitor<'de>>(self, visitor: V) -> Read<V::Value> {
        visitor.visit_some(self)
    }

    fn deserialize_newtype_struct<V: Visitor<'de>>(self, name: &str, visitor: V) -> Read<V::Value> {
        let Some(lookup) = self.lookup else { return visitor.visit_newtype_struct(self) };
        let meaning = lookup(name, &self.value.typed::<String>()?).map_err(|mistake| self.value.blame(mistake))?;
        visitor.visit_newtype_struct(Typed { value: &meaning, lookup: None, own_fields: None })
    }

    fn deserialize_enum<V: Visitor<'de>>(self, _: &str, _: &[&str], visitor: V) -> Read<V::Value> {
        self.placed(visitor.visit_enum(self))
    }

    /// A single variant needs no brackets around it.
    fn deserialize_seq<V: Visitor<'de>>(self, visitor: V) -> Read<V::Value> {
        match self.value.word.starts_with(char::is_uppercase) {
            true => self.placed(SeqDeserializer::new([self].into_iter()).deserialize_any(visitor)),
            false => self.deserialize_any(visitor),
        }
    }

    serde::forward_to_deserialize_any! {
        bool i8 i16 i32 i64 u8 u16 u32 u64 f32 f64 char str string bytes byte_buf unit unit_struct tuple
        tuple_struct map identifier ignored_any
    }
}

impl IntoDeserializer<'_, MistakeAt> for Typed<'_> {
    type Deserializer = Self;

    fn into_deserializer(self) -> Self {
        self
    }
}

impl<'de> de::EnumAccess<'de> for Typed<'_> {
    type Error = MistakeAt;
    type Variant = Self;

    fn variant_seed<S: DeserializeSeed<'de>>(self, seed: S) -> Read<(S::Value, Self)> {
        Ok((seed.deserialize(de::value::StrDeserializer::<MistakeAt>::new(&self.value.word))?, self))
    }
}

impl<'de> de::VariantAccess<'de> for Typed<'_> {
    type Error = MistakeAt;

    fn unit_variant(self) -> Read<()> {
        self.value.refuse_others(&[])
    }

    /// A struct shares the parentheses of its variant.
    fn newtype_variant_seed<S: DeserializeSeed<'de>>(self, seed: S) -> Read<S::Value> {
        match &self.value.items[..] {
            [only] if only.label.is_empty() => seed.deserialize(self.of(only)),
            _ => seed.deserialize(self),
        }
    }

    fn tuple_variant<V: Visitor<'de>>(self, _: usize, visitor: V) -> Read<V::Value> {
        self.deserialize_any(visitor)
    }

    fn struct_variant<V: Visitor<'de>>(self, known: &'static [&'static str], visitor: V) -> Read<V::Value> {
        self.deserialize_struct("", known, visitor)
    }
}
