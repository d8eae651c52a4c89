//! What a job is, and how it and its answer travel as bytes.
//!
//! A request is the job's name, a zero byte, and the job in postcard. Only [`serve`] knows every job, so the page
//! links the encoding of just those that it asks for.

use serde::de::{DeserializeOwned, Error as _};
use serde::ser::Error as _;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

/// A question for the worker.
pub trait Job: Listed + Serialize + DeserializeOwned {
    type Answer: Serialize + DeserializeOwned;

    fn run(self, host: &dyn Host) -> Self::Answer;
}

/// Implemented by the `jobs!` list alone, so a job that is not on it does not compile.
pub trait Listed {
    const NAME: &'static str;
}

/// What a running job may ask of its surroundings.
pub trait Host {
    fn progress(&self, done: usize, total: usize);

    /// Milliseconds since the job began.
    fn elapsed_ms(&self) -> u64;
}

/// A host whose clock stands still, and which shows no progress.
impl Host for () {
    fn progress(&self, _: usize, _: usize) {}

    fn elapsed_ms(&self) -> u64 {
        0
    }
}

pub(super) type Handler = fn(&[u8], &dyn Host) -> Option<Vec<u8>>;

macro_rules! jobs {
    ($($job:ty,)*) => {
        $(impl Listed for $job { const NAME: &'static str = stringify!($job); })*
        const HANDLERS: &[(&str, job::Handler)] = &[$((<$job>::NAME, job::handle::<$job>)),*];
    };
}
pub(super) use jobs;

pub(super) fn handle<J: Job>(bytes: &[u8], host: &dyn Host) -> Option<Vec<u8>> {
    let job: J = postcard::from_bytes(bytes).ok()?;
    postcard::to_extend(&job.run(host), Vec::new()).ok()
}

/// The bytes that ask for `job`. One that postcard cannot write gives bytes that [`serve`] refuses.
pub fn request<J: Job>(job: &J) -> Vec<u8> {
    postcard::to_extend(job, [J::NAME.as_bytes(), &[0]].concat()).unwrap_or_default()
}

/// Runs a request. `None` if it is not one.
pub fn serve(request: &[u8], host: &dyn Host) -> Option<Vec<u8>> {
    let end = request.iter().position(|&byte| byte == 0)?;
    let (_, handler) =
        super::HANDLERS.iter().find(|(name, _)| name.as_bytes() == &request[..end])?;
    handler(&request[end + 1..], host)
}

pub fn read_answer<J: Job>(bytes: &[u8]) -> Option<J::Answer> {
    postcard::from_bytes(bytes).ok()
}

/// Runs a job here, but through the same bytes as in the page. For tests.
pub fn round_trip<J: Job>(job: J) -> J::Answer {
    let answer =
        serve(&request(&job), &()).expect("the job and its answer can be written in postcard");
    read_answer::<J>(&answer).expect("the answer can be read from postcard")
}

/// Carries a value as JSON text. Postcard does not describe itself, so it cannot carry flattened, tagged or
/// skipped fields.
#[derive(Clone, Debug, PartialEq)]
pub struct Json<T>(pub T);

impl<T: Serialize> Serialize for Json<T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(&serde_json::to_string(&self.0).map_err(S::Error::custom)?)
    }
}

impl<'de, T: DeserializeOwned> Deserialize<'de> for Json<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        serde_json::from_str(&String::deserialize(deserializer)?)
            .map(Json)
            .map_err(D::Error::custom)
    }
}
