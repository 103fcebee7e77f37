listen({ name: "fir", port: 443 });
