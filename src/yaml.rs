//! The only use of `serde_yaml`, which is archived upstream, so that it can be replaced in one place.

use serde::Serialize;
use serde::de::DeserializeOwned;

pub fn read<T: DeserializeOwned>(text: &str) -> Result<T, String> {
    serde_yaml::from_str(text).map_err(|error| error.to_string())
}

pub fn write(value: &impl Serialize) -> String {
    serde_yaml::to_string(value).expect("maps, lists, numbers and text can all be written as YAML")
}
