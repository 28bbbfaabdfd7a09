/** Each label with the packages that mean it. */
type Labels = Record<string, string>;

export const FRAMEWORKS: Labels = {
  ...{ Express: "express", Fastify: "fastify", Koa: "koa", Hono: "hono", NestJS: "@nestjs", tRPC: "@trpc" },
  ...{ "Next.js": "next", Nuxt: "nuxt", SvelteKit: "@sveltejs/kit", Remix: "@remix-run", Astro: "astro" },
  ...{ React: "react", Vue: "vue", Svelte: "svelte", Angular: "@angular", "React Native": "react-native" },
  ...{ FastAPI: "fastapi", Django: "django", "Django REST framework": "djangorestframework", Flask: "flask" },
  ...{ Gin: "github.com/gin-gonic", Echo: "github.com/labstack", chi: "github.com/go-chi" },
  ...{
    axum: "axum",
    Actix: "actix-web",
    Spring: "org.springframework",
    GraphQL: "graphql graphene strawberry-graphql",
  },
  ...{ Prisma: "prisma @prisma", Drizzle: "drizzle-orm", TypeORM: "typeorm", Sequelize: "sequelize" },
  ...{ Mongoose: "mongoose", SQLAlchemy: "sqlalchemy", SQLModel: "sqlmodel", axios: "axios" },
  ...{ Vite: "vite", Vitest: "vitest", Jest: "jest", pytest: "pytest", Playwright: "@playwright playwright" },
};

/** Servers whose routes are not read. */
export const UNTRACED =
  "Fastify Koa Hono NestJS tRPC Nuxt SvelteKit Remix Flask Gin Echo chi axum Actix Spring GraphQL".split(" ");

export const SERVICES: Labels = {
  ...{ Stripe: "stripe @stripe github.com/stripe com.stripe", PayPal: "@paypal", Shopify: "@shopify shopify" },
  ...{ AWS: "aws-sdk @aws-sdk boto3 github.com/aws software.amazon", Azure: "@azure azure" },
  ...{ "Google Cloud": "@google-cloud googleapis google.cloud cloud.google.com", Cloudinary: "cloudinary" },
  ...{ Firebase: "firebase firebase-admin firebase_admin", Supabase: "@supabase supabase", Algolia: "algoliasearch" },
  ...{ Anthropic: "@anthropic-ai anthropic", OpenAI: "openai", GitHub: "@octokit octokit", Slack: "@slack slack_sdk" },
  ...{ SendGrid: "@sendgrid sendgrid", Resend: "resend", Postmark: "postmark", Twilio: "twilio" },
  ...{
    SMTP: "nodemailer smtplib emails django.core.mail",
    Sentry: "@sentry sentry_sdk",
    PostHog: "posthog posthog-js posthog-node",
  },
  ...{ Auth0: "auth0 @auth0", Clerk: "@clerk", Redis: "redis ioredis @upstash/redis", Kafka: "kafkajs kafka" },
  ...{ RabbitMQ: "amqplib pika", Celery: "celery", BullMQ: "bull bullmq", Elasticsearch: "@elastic elasticsearch" },
  ...{
    PostgreSQL: "pg postgres psycopg psycopg2 asyncpg",
    MySQL: "mysql mysql2 pymysql",
    MongoDB: "mongodb pymongo motor",
  },
};

export const STATE_MAKERS: Labels = {
  Zustand: "zustand.create zustand.createStore",
  Redux: "@reduxjs/toolkit.createSlice @reduxjs/toolkit.configureStore redux.createStore",
  "React context": "react.createContext",
  ...{ Pinia: "pinia.defineStore", Vuex: "vuex.createStore", Jotai: "jotai.atom", Recoil: "recoil.atom" },
  ...{ "Svelte store": "svelte/store.writable", MobX: "mobx.observable" },
};

export const AUTH_PACKAGES: Labels = {
  JWT: "jsonwebtoken jose jwt express-jwt rest_framework_simplejwt",
  sessions: "express-session cookie-session iron-session",
  ...{ Passport: "passport", "Auth.js": "next-auth @auth", Auth0: "auth0 @auth0", Clerk: "@clerk" },
  ...{ "FastAPI security": "fastapi.security", "Django auth": "django.contrib.auth" },
};

/** The label of a package, or of anything inside it. */
export function labelOf(labels: Labels, name: string): string | undefined {
  const fits = (known: string): boolean => name.startsWith(known) && /^(?:$|[./])/.test(name.slice(known.length));
  return Object.keys(labels).find((label) => labels[label]?.split(" ").some(fits));
}
