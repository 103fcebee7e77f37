listen({ name: "oak", port: 443 });
