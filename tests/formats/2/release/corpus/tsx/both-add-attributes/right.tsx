const a = <Button kind="plain" disabled />;
