#!/usr/bin/env cargo
//! Every kind of item.
/*! With a second /* nested */ comment. */
#![allow(dead_code, reason = "a sample")]
#![cfg_attr(not(test), no_std)]

#[macro_use]
extern crate alloc as heap;

pub(crate) use ::core::{
    fmt::{self, Write as _},
    ops::*,
};
#[cfg(all(unix, not(feature = "small")))]
use std::os::unix;

mod outside;
pub(in crate::outside) mod inside {
    //! Its own documentation.
    use super::*;
}

/// A grid.
#[derive(Clone, Debug, core::hash::Hash)]
#[repr(C, align(8))]
pub struct Grid<'a, T: ?Sized + 'a, const N: usize = { 2 + 2 }>
where
    for<'b> &'b T: IntoIterator<Item: Copy>,
{
    #[doc = concat!("The ", "cells")]
    pub cells: [&'a T; N],
    r#type: *const fn(u8, name: &str) -> !,
}

struct Pair(pub u8, (u8,));
struct Unit;
union Bits {
    whole: u32,
    parts: [u8; 4],
}

enum Shape {
    Dot = 1 << 2,
    Line(f64),
    Box { width: f64 },
}

pub unsafe trait Source: Send + 'static {
    const LIMIT: usize = 8;
    type Item<'a>: Clone
    where
        Self: 'a;
    async fn next(self: Pin<&mut Self>) -> Option<Self::Item<'_>>;
    fn all<'a>(&'a self) -> impl Iterator<Item = u8> + use<'a, Self>;
}

impl<T> From<Box<dyn for<'a> Fn(&'a T) -> u8 + Send>> for Unit {
    fn from(_: Box<dyn for<'a> Fn(&'a T) -> u8 + Send>) -> Self {
        Self
    }
}

type Output<T> = <T as Add<T>>::Output;
static mut COUNT: u32 = 0;
const _: () = assert!(size_of::<Bits>() == 4);

unsafe extern "C" {
    pub safe fn abs(n: i32) -> i32;
    pub unsafe fn printf(format: *const u8, ...) -> i32;
}

#[unsafe(no_mangle)]
pub const unsafe extern "C" fn entry() {}

macro_rules! pairs {
    () => {};
    ($($key:ident => $value:expr),+ $(,)?) => { $(let $key = $crate::wrap($value);)+ };
}

thread_local! {
    static NAME: &'static str = "}";
}
