//! An edit follows a member into another file, or its conflict says where the member went.

use pleach::{MergedSnapshot, Options, Sides, Snapshot, merge_snapshots};

use crate::common::Sandbox;
use crate::history::Files;

const TOTAL: &str = "    static int total(int[] prices, int discount) {
        int sum = 0;
        for (int price : prices) {
            sum += price;
        }
        return sum - discount;
    }
";
const NAME: &str = "    String name() {\n        return \"an order of \" + customer;\n    }\n";

fn class(name: &str, members: &[&str]) -> String {
    format!("class {name} {{\n{}}}\n", members.join("\n"))
}

pub fn merge(base: Files<'_>, left: Files<'_>, right: Files<'_>) -> MergedSnapshot {
    let over_base = |files: Files<'_>| -> Snapshot {
        let all: Snapshot = base.iter().chain(files).copied().collect();
        all.iter().filter(|(_, text)| !text.is_empty()).collect()
    };
    merge_snapshots(Sides::new(&[][..], left, right).map(over_base).as_ref(), &Options::default())
}

pub fn text<'a>(merged: &'a MergedSnapshot, path: &str) -> &'a str {
    std::str::from_utf8(merged.files.get(path).unwrap()).unwrap()
}

/// Left takes `total` out of `Order`, which has `others` too, and right rewrites `old` in it.
fn moved(others: &[&str], left: Files<'_>, [old, new]: [&str; 2]) -> MergedSnapshot {
    let order = |total: &[&str]| class("Order", &[others, total].concat());
    let (emptied, edited) = (order(&[]), order(&[&TOTAL.replace(old, new)]));
    merge(
        &[("Order.java", &order(&[TOTAL]))],
        &[&[("Order.java", &*emptied)], left].concat(),
        &[("Order.java", &edited)],
    )
}

#[track_caller]
fn assert_conflicts(merged: &MergedSnapshot, edit: &str, cause: &str) {
    let report = &merged.reports[std::path::Path::new("Order.java")];
    assert!(report.conflicts.iter().any(|conflict| conflict.cause.contains(cause)), "{report:?}");
    assert_eq!(merged.files.iter().filter(|(_, text)| String::from_utf8_lossy(text).contains(edit)).count(), 1);
    assert!(text(merged, "Order.java").contains(edit));
}

const CLAMP: [&str; 2] = ["sum - discount", "Math.max(0, sum - discount)"];
const WENT: &str = "left moved `Order.total(int[],int)` to `Pricing.java`";

#[test]
fn an_edit_follows_its_member_and_joins_the_movers_changes() {
    let nested = |total: &str| {
        let indented: String = total.lines().map(|line| format!("    {line}\r\n")).collect();
        format!("class Pricing {{\r\n    static class Sums {{\r\n{indented}    }}\r\n}}\r\n")
    };
    let public = TOTAL.replace("static", "public static");
    let merged = moved(&[NAME], &[("Pricing.java", &nested(&public))], CLAMP);
    assert!(merged.is_clean(), "{merged:?}");
    assert_eq!(text(&merged, "Pricing.java"), nested(&public.replace(CLAMP[0], CLAMP[1])));
    assert_eq!(text(&merged, "Order.java"), class("Order", &[NAME]));
}

#[test]
fn the_command_line_follows_too_and_a_file_that_was_dissolved_goes() {
    let [old, new] = ["def area(w, h):\n    return round(w * h)\n", "def area(w, h):\n    return round(w * h, 2)\n"];
    let big = "def volume(box):\n    if box.empty:\n        return 0\n    return box.w * box.h * box.d\n\n\n";
    let others: String = (0..9).map(|n| format!("def f{n}():\n    pass\n\n\n")).collect();
    let (base, edited) = (format!("{big}{old}"), format!("{big}{new}"));
    let [shapes, solids] = [old, big].map(|code| format!("{others}{code}"));
    let files = [("util.py", ""), ("shapes.py", &*shapes), ("solids.py", &*solids)];
    let repository = Sandbox::diverged(
        &[("util.py", &base), ("shapes.py", &others), ("solids.py", &others)],
        &files,
        &[("util.py", &edited)],
    );
    repository.sh("git merge-tree main topic").exits(1).says("modify/delete");
    repository.sh("git merge -s pleach topic").ok().says("util.py: deleted");
    assert_eq!((repository.read("shapes.py"), repository.path("util.py").exists()), (format!("{others}{new}"), false));
    assert_eq!(repository.pleach(&["check"]).ok().stdout, "");

    repository.sh("git reset -q --hard HEAD^; git switch -q topic").ok();
    repository.commit(&[("util.py", &format!("import math\n\n\n{edited}"))]);
    let run = repository.pleach(&["merge-tree", "main", "topic"]).exits(1).says("main moved `area` to `shapes.py`");
    assert_eq!(repository.in_tree(&run, "shapes.py"), shapes);
}

#[test]
fn the_new_file_may_have_edits_of_both_sides() {
    let order = |total: &[&str]| class("Order", &[&[NAME], total].concat());
    let (rate, tax) = ("    int rate = 19;\n", "    int tax = 7;\n");
    let clamped = TOTAL.replace(CLAMP[0], CLAMP[1]);
    let merged = merge(
        &[("Order.java", &order(&[TOTAL])), ("Pricing.java", &class("Pricing", &[rate]))],
        &[("Order.java", &order(&[&clamped])), ("Pricing.java", &class("Pricing", &[tax, rate]))],
        &[("Order.java", &order(&[])), ("Pricing.java", &class("Pricing", &[rate, TOTAL]))],
    );
    assert!(merged.is_clean());
    assert_eq!(text(&merged, "Pricing.java"), class("Pricing", &[tax, rate, &clamped]));
}

#[test]
fn edits_that_clash_say_where_the_member_went() {
    let pricing = class("Pricing", &[&TOTAL.replace(CLAMP[0], "sum * discount")]);
    assert_conflicts(&moved(&[NAME], &[("Pricing.java", &pricing)], CLAMP), CLAMP[1], WENT);
}

#[test]
fn no_edit_goes_into_a_generated_file_and_layout_stays_behind() {
    let pricing = class("Pricing", &[TOTAL]);
    let generated = format!("// Generated from pricing.toml. DO NOT EDIT.\n{pricing}");
    assert_conflicts(&moved(&[NAME], &[("Pricing.java", &generated)], CLAMP), CLAMP[1], WENT);

    let order = |members: &[&str]| class("Order", members);
    let [left, right] = [order(&[]), order(&[&NAME.replace("order", "offer"), &TOTAL.replace(" += ", "+=")])];
    let left = [("Order.java", &*left), ("Pricing.java", &*pricing)];
    let merged = merge(&[("Order.java", &order(&[NAME, TOTAL]))], &left, &[("Order.java", &right)]);
    assert_eq!(text(&merged, "Pricing.java"), pricing);
}

#[test]
fn an_edit_that_would_mean_something_else_stays_behind() {
    let (fee, round) =
        ("    static int fee = 5;\n", "    static int round(int x) {\n        return x / 10 * 10;\n    }\n");
    let (plain, own_fee) = (class("Pricing", &[TOTAL]), class("Pricing", &["    static int fee = 900;\n", TOTAL]));
    for (pricing, edit) in [(&plain, "sum + fee"), (&own_fee, "sum + fee"), (&plain, "round(sum)")] {
        assert_conflicts(&moved(&[fee, round], &[("Pricing.java", pricing)], [CLAMP[0], edit]), edit, WENT);
    }
    assert_conflicts(&moved(&[NAME], &[("Pricing.java", &own_fee)], [CLAMP[0], "sum + fee"]), "sum + fee", WENT);
    assert!(moved(&[fee], &[("Pricing.java", &plain)], CLAMP).is_clean());
}

#[test]
fn names_from_supertypes_neighbours_and_the_object_do_not_travel() {
    let total = TOTAL.replace("static ", "");
    let attempt = |heading: &str, destination: &str, edit: &str| {
        let order = |members: &[&str]| class(heading, members);
        let (emptied, pricing) = (order(&[NAME]), class("Pricing", &[&total]));
        let base = [("a/Order.java", &*order(&[NAME, &total])), ("a/Tax.java", "class Tax {}\n")];
        let edited = order(&[NAME, &total.replace(CLAMP[0], edit)]);
        merge(&base, &[("a/Order.java", &emptied), (destination, &pricing)], &[("a/Order.java", &edited)]).is_clean()
    };
    assert!(attempt("Order", "a/Pricing.java", "Tax.on(sum)") && attempt("Order", "b/Pricing.java", "Math.abs(sum)"));
    assert!(!attempt("Order", "b/Pricing.java", "Tax.on(sum)"));
    assert!(!attempt("Order extends Entity", "a/Pricing.java", "inherited(sum)"));
    assert!(!attempt("Order", "a/Pricing.java", "Tax.on(this)"));
}

#[test]
fn a_copy_that_is_not_the_only_one_is_no_evidence() {
    let [pricing, billing] = ["Pricing", "Billing"].map(|name| class(name, &[TOTAL]));
    assert_conflicts(
        &moved(&[NAME], &[("Pricing.java", &pricing), ("Billing.java", &billing)], CLAMP),
        CLAMP[1],
        "deleted",
    );
    // Two copies became one, and only one of them was edited.
    let with = |name: &str, total: &[&str]| class(name, &[&[NAME], total].concat());
    let merged = merge(
        &[("Order.java", &with("Order", &[TOTAL])), ("Cart.java", &with("Cart", &[TOTAL]))],
        &[("Order.java", &with("Order", &[])), ("Cart.java", &with("Cart", &[])), ("Pricing.java", &pricing)],
        &[("Order.java", &with("Order", &[&TOTAL.replace(CLAMP[0], CLAMP[1])]))],
    );
    assert_conflicts(&merged, CLAMP[1], "deleted");
}

#[test]
fn an_edit_stays_with_a_renamed_member_though_a_copy_is_elsewhere() {
    let (renamed, clamped) = (TOTAL.replace("total", "amount"), TOTAL.replace(CLAMP[0], CLAMP[1]));
    let left = [("Order.java", &*class("Order", &[&renamed])), ("Pricing.java", &*class("Pricing", &[TOTAL]))];
    let right = class("Order", &[&clamped, &NAME.replace("order", "offer")]);
    let merged = merge(&[("Order.java", &class("Order", &[TOTAL, NAME]))], &left, &[("Order.java", &right)]);
    assert!(text(&merged, "Order.java").contains(CLAMP[1]) && text(&merged, "Pricing.java") == left[1].1);
}

#[test]
fn a_short_look_alike_is_another_member() {
    let close = |body: &str| format!("    public void close() {{{body}}}\n");
    for (old, new) in [("", ""), (" open = false; ", " open = shut; ")] {
        let [base, edited] = [close(old), close(&format!(" flush();{old}"))].map(|it| class("Order", &[NAME, &it]));
        let left = [("Order.java", &*class("Order", &[NAME])), ("Pipe.java", &*class("Pipe", &[&close(new)]))];
        assert_conflicts(&merge(&[("Order.java", &base)], &left, &[("Order.java", &edited)]), "flush", "deleted");
    }
}
