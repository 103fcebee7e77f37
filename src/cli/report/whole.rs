//! The sums over whole merges, with the sentences that state them.

use serde::Serialize;

use crate::project::wording::counted;
use crate::study::WholeSums;

#[derive(Serialize)]
pub struct WholeSummary {
    pub headline: String,
    #[serde(flatten)]
    pub sums: WholeSums,
}

impl WholeSummary {
    pub fn new(sums: WholeSums) -> WholeSummary {
        let stopped = format!("git stopped at {} of {}.", sums.stopped, counted(sums.merges, "merge"));
        let headline = match sums {
            WholeSums { merges: 0, .. } => "No merge could be replayed as a whole.".to_owned(),
            WholeSums { stopped: 0, .. } => format!("git stopped at none of {}.", counted(sums.merges, "merge")),
            WholeSums { finished: 0, .. } => format!("{stopped} pleach would have finished none of them."),
            WholeSums { finished, as_committed, .. } => {
                format!("{stopped} pleach would have finished {finished} of them, {as_committed} as committed.")
            }
        };
        WholeSummary { headline, sums }
    }

    /// The sentences below the headline.
    pub fn remarks(&self) -> Vec<String> {
        let WholeSums { merges, stopped, newly_stopped, broken, failed, .. } = self.sums;
        // Where git never stopped, the headline speaks of git alone.
        let (it, its) = if stopped == 0 { ("pleach", "pleach's") } else { ("It", "Its") };
        let mut remarks = Vec::new();
        if newly_stopped > 0 {
            remarks.push(format!("{it} would have stopped {} that git let through.", counted(newly_stopped, "merge")));
        }
        match broken {
            _ if merges == 0 => {}
            0 => remarks.push(format!("{its} check finds no break in what was committed.")),
            _ => remarks.push(format!("{its} check finds a break in {}.", counted(broken, "committed merge"))),
        }
        if failed > 0 {
            remarks.push(format!("Left out: {} that git cannot make again in this clone.", counted(failed, "merge")));
        }
        remarks
    }
}
