const a = <Button kind="plain" onClick={save} />;
