//! `runner methods`, from the schema.

use serde_json::Value;

fn text(value: &Value) -> &str {
    value.as_str().unwrap_or_default()
}

/// The strings under a key of a schema, or of its alternatives and items.
fn gather<'a>(schema: &'a Value, key: &str) -> Vec<&'a str> {
    let mut found: Vec<&str> = schema[key]
        .as_array()
        .into_iter()
        .flatten()
        .map(text)
        .collect();
    for inner in schema["anyOf"]
        .as_array()
        .into_iter()
        .flatten()
        .chain(schema.get("items"))
    {
        let unseen: Vec<&str> = gather(inner, key)
            .into_iter()
            .filter(|word| !found.contains(word))
            .collect();
        found.extend(unseen);
    }
    found
}

fn keys(schema: &Value, indent: usize) -> String {
    let describe = |(key, about): (&String, &Value)| {
        let required = if gather(schema, "required").contains(&key.as_str()) {
            " (required)"
        } else {
            ""
        };
        let lists = [
            ("enum", "One of"),
            ("x-input", "Names a source or step that gives"),
        ];
        let lists = lists.map(|(list, words)| {
            Some(gather(about, list))
                .filter(|all| !all.is_empty())
                .map(|all| format!(" {words}: {}.", all.join(", ")))
                .unwrap_or_default()
        });
        let inner = keys(about.get("items").unwrap_or(about), indent + 4);
        format!(
            "{:indent$}{key}{required}\n{:indent$}    {}{}\n{inner}",
            "",
            "",
            text(&about["description"]),
            lists.concat()
        )
    };
    schema["properties"]
        .as_object()
        .into_iter()
        .flatten()
        .filter(|entry| entry.0 != "method")
        .map(describe)
        .collect()
}

pub fn describe(name: Option<&str>) -> Result<String, Box<dyn std::error::Error>> {
    let schema: Value = serde_json::from_str(&reliability_runner::schema())?;
    let all = schema["properties"]["steps"]["additionalProperties"]["allOf"]
        .as_array()
        .into_iter()
        .flatten();
    let methods: Vec<(&str, &Value)> = all
        .map(|branch| {
            (
                text(&branch["then"]["properties"]["method"]["const"]),
                &branch["then"],
            )
        })
        .collect();
    let Some(name) = name else {
        let lines: String = methods
            .iter()
            .map(|(name, method)| format!("{name:18}{}\n", text(&method["description"])))
            .collect();
        return Ok(lines + "\n`runner methods NAME` lists a method's keys.\n");
    };
    let unknown = || {
        format!(
            "there is no method `{name}`{}",
            super::did_you_mean(name, methods.iter().map(|method| method.0))
        )
    };
    let (_, method) = methods
        .iter()
        .find(|method| method.0 == name)
        .ok_or_else(unknown)?;
    let gives = Some(gather(method, "x-gives").join(" and "))
        .filter(|gives| !gives.is_empty())
        .map_or_else(String::new, |gives| format!(" It gives {gives}."));
    Ok(format!(
        "{name}: {}{gives}\n\n{}",
        text(&method["description"]),
        keys(method, 2)
    ))
}
