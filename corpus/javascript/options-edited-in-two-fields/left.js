listen({ name: "fir", port: 80 });
