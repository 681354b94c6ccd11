//! The three ways to write a message. `scripts/messages` finds their uses, so a message must be a literal.

#[macro_export]
#[doc(hidden)]
macro_rules! __message {
    ($(context = $context:literal,)? $english:literal) => {
        $crate::text::Message::from_key(concat!($($context, "\u{4}",)? $english))
    };
}

#[macro_export]
#[doc(hidden)]
macro_rules! __t {
    ($english:literal) => {{
        const _: () = $crate::text::template::check(&[$english], &[]);
        $crate::text::Message::from_key($english).text()
    }};
    ($($message:tt)+) => {
        $crate::__fill!(fill $($message)+)
    };
}

#[macro_export]
#[doc(hidden)]
macro_rules! __rich {
    ($($message:tt)+) => {
        $crate::__fill!(fill_rich $($message)+)
    };
}

#[macro_export]
#[doc(hidden)]
macro_rules! __fill {
    (@call $method:ident $context:expr, [$english:literal $($plural:literal)?] $count:expr, [$($counted:literal)?]
        $(, $name:ident $(= $value:expr)?)* $(,)?) => {
        {
            const _: () = $crate::text::template::check(
                &[$english $(, $plural)?],
                &[$($counted,)? $(concat!("{", stringify!($name), "}")),*],
            );
            $crate::text::Message::from_key(concat!($context, $english $(, "\0", $plural)?))
        }
        .$method($count, concat!($(stringify!($name), " "),*), &[$(&$crate::__fill!(@value $name $($value)?)),*])
    };
    (@value $name:ident) => { $name };
    (@value $name:ident $value:expr) => { $value };
    (@forms $method:ident $context:expr, $english:literal | $plural:literal, count = $count:expr $(, $($rest:tt)*)?) => {
        $crate::__fill!(@call $method $context, [$english $plural] Some($count as u64), ["{count}"] $(, $($rest)*)?)
    };
    (@forms $method:ident $context:expr, $english:literal $(, $($rest:tt)*)?) => {
        $crate::__fill!(@call $method $context, [$english] None, [] $(, $($rest)*)?)
    };
    ($method:ident context = $context:literal, $($rest:tt)+) => {
        $crate::__fill!(@forms $method concat!($context, "\u{4}"), $($rest)+)
    };
    ($method:ident $($rest:tt)+) => {
        $crate::__fill!(@forms $method "", $($rest)+)
    };
}

pub use {__message as message, __rich as rich, __t as t};
