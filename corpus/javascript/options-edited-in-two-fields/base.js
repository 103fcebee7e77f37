listen({ name: "oak", port: 80 });
