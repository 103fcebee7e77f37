const a = <Button kind="plain" />;
